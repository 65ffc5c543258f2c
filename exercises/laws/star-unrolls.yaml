# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Unrolling a star
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: 'ε + RR*'
right: 'R*'
solutions:
  - true
mistakes:
  - answer: false
    hint: Either there are no copies, or there is a first one.
