# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: One copy before or after
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: 'RR*'
right: 'R*R'
solutions:
  - true
mistakes:
  - answer: false
    hint: Both mean one or more copies.
