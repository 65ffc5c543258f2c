# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The star of ∅
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: '∅*'
right: 'ε'
solutions:
  - true
mistakes:
  - answer: false
    hint: Zero copies need no word.
