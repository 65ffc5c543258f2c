# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Two stars in a row
topic: laws
difficulty: medium
prompt: Does this identity hold for all languages?
kind: law
left: 'L*L*'
right: 'L*'
solutions:
  - true
mistakes:
  - answer: false
    hint: The second star may take nothing.
