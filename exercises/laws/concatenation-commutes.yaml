# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The order of a concatenation
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: 'RS'
right: 'SR'
solutions:
  - 'false; R = a; S = b'
mistakes:
  - answer: true
    hint: Try two different one-letter words.
