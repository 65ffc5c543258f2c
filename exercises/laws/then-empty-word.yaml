# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Concatenation with ε
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: 'Rε'
right: 'R'
solutions:
  - true
mistakes:
  - answer: false
    hint: Appending nothing changes no word.
