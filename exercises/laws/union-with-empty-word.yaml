# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Union with ε
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: 'R + ε'
right: 'R'
solutions:
  - 'false; R = a; word = ε'
mistakes:
  - answer: true
    hint: R need not hold the empty word.
