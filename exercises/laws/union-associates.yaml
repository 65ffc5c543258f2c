# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Brackets in a union
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: 'R + (S + T)'
right: '(R + S) + T'
solutions:
  - true
mistakes:
  - answer: false
    hint: Both sides hold the words of all three.
