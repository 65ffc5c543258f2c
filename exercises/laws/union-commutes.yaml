# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The order of a union
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: 'R + S'
right: 'S + R'
solutions:
  - true
mistakes:
  - answer: false
    hint: A union is a set, and sets have no order.
