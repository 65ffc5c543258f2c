# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A star of a star
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: '(R*)*'
right: 'R*'
solutions:
  - true
mistakes:
  - answer: false
    hint: Several runs of copies are one run of copies.
