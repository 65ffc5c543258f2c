# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The empty language as a factor
topic: reading
difficulty: easy
prompt: Give words that are in the language of 0∅10*, and words that are not.
kind: words
alphabet: [0, 1]
language: {regex: '0∅10*'}
trivial: true
in: 0
solutions:
  - |
    out: 01, 010
    # No word is in it.
mistakes:
  - answer: |
      out: 01
      # One word only.
    hint: The exercise asks for two words.
rejects: [01, 010, ε]
