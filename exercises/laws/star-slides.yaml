# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Sliding a star
topic: laws
difficulty: hard
prompt: Does this identity hold for all languages?
kind: law
left: '(RS + R)*R'
right: 'R(SR + R)*'
solutions:
  - true
mistakes:
  - answer: false
    hint: Write RS + R as R(S + ε).
