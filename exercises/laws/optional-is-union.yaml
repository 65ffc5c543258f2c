# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The question mark
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: 'R?'
right: 'ε + R'
solutions:
  - true
mistakes:
  - answer: false
    hint: This is what the question mark means.
