# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A star over a union
topic: laws
difficulty: medium
prompt: Does this identity hold for all languages?
kind: law
left: '(R + S)*'
right: 'R* + S*'
solutions:
  - 'false; R = a; S = b; word = ab'
mistakes:
  - answer: true
    hint: The left side may mix the two.
