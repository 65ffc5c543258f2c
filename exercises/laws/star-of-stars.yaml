# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Stars inside a star
topic: laws
difficulty: medium
prompt: Does this identity hold for all languages?
kind: law
left: '(L + M)*'
right: '(L*M*)*'
solutions:
  - true
mistakes:
  - answer: false
    hint: Each inner star may take nothing.
