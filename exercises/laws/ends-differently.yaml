# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Two stars that differ
topic: laws
difficulty: hard
prompt: Does this identity hold for all languages?
kind: law
left: '(RS + R)*RS'
right: '(RR*S)*'
solutions:
  - 'false; R = a; S = b; word = ε'
mistakes:
  - answer: true
    hint: Compare the shortest words.
