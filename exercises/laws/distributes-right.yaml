# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Distributing from the right
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: '(R + S)T'
right: 'RT + ST'
solutions:
  - true
mistakes:
  - answer: false
    hint: The first half comes from R or from S.
