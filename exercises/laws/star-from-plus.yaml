# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Star from plus
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: 'R^+ + ε'
right: 'R*'
solutions:
  - true
mistakes:
  - answer: false
    hint: Only zero copies are missing from the plus.
