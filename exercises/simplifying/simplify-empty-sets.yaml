# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Clearing away ∅
topic: simplifying
difficulty: easy
prompt: Simplify the regex step by step.
kind: simplify
alphabet: [0, 1]
language: {regex: '∅ + 1∅*(0+1) + ∅(0+1)*'}
max_size: 4
solutions:
  - |
    = 1∅*(0+1)
    = 1ε(0+1)
    = 1(0+1)
mistakes:
  - answer: |
      = ∅ + ∅
      = ∅
    hint: '∅* is not empty.'
