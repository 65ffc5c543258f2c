# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A cell of a path table
topic: simplifying
difficulty: medium
prompt: Simplify the regex step by step.
kind: simplify
alphabet: [0, 1]
language: {regex: 'ε + 1 + (ε+1)(ε+1)*(ε+1)'}
max_size: 2
solutions:
  - |
    = ε + 1 + (ε+1)1*(ε+1)
    = ε + 1 + 1*
    = 1*
mistakes:
  - answer: |
      = ε + 1 + 11*1
      = 1*1
    hint: None of the factors has to supply a 1.
