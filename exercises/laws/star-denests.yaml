# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Denesting
topic: laws
difficulty: hard
prompt: Does this identity hold for all languages?
kind: law
left: '(R + S)*'
right: '(R*S)*R*'
solutions:
  - true
mistakes:
  - answer: false
    hint: Cut a word after each piece from S.
