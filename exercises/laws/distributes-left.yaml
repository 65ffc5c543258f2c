# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Distributing from the left
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: 'R(S + T)'
right: 'RS + RT'
solutions:
  - true
mistakes:
  - answer: false
    hint: The second half comes from S or from T.
