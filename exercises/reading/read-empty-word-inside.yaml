# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The empty word as a factor
topic: reading
difficulty: easy
prompt: Give words that are in the language of 0ε10*, and words that are not.
kind: words
alphabet: [0, 1]
language: {regex: '0ε10*'}
solutions:
  - |
    in: 01, 0100
    out: 011, 0
mistakes:
  - answer: |
      in: 01, 011
      out: 0, 1
    hint: After the 1 there can only be 0s.
accepts: [01, 010]
rejects: [011]
