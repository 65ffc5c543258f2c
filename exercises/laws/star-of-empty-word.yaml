# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The star of ε
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: 'ε*'
right: 'ε'
solutions:
  - true
mistakes:
  - answer: false
    hint: Any number of empty words is empty.
