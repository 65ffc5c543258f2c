# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Union with ∅
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: 'R + ∅'
right: 'R'
solutions:
  - true
mistakes:
  - answer: false
    hint: '∅ has no words to add.'
