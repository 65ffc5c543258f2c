# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: ∅ as a zero
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: '∅R'
right: '∅'
solutions:
  - true
mistakes:
  - answer: false
    hint: There is no first half to choose.
