# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A concatenation with itself
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: 'RR'
right: 'R'
solutions:
  - 'false; R = a'
mistakes:
  - answer: true
    hint: Think of the lengths.
