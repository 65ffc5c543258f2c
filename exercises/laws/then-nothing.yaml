# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Concatenation with ∅
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: 'R∅'
right: 'R'
solutions:
  - 'false; R = a'
mistakes:
  - answer: true
    hint: Each word of R∅ needs a word of ∅.
