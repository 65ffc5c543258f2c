# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Brackets in a concatenation
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: 'R(ST)'
right: '(RS)T'
solutions:
  - true
mistakes:
  - answer: false
    hint: Both sides put three words in a row.
