# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The star of a finite language
topic: reading
difficulty: easy
prompt: Give words that are in {0, 11}*, and words that are not.
kind: words
alphabet: [0, 1]
language: {star: {words: [0, 11]}}
solutions:
  - |
    in: ε, 0110
    out: 1, 010
mistakes:
  - answer: |
      in: 0, 111
      out: 1, 10
    hint: The 1s come in pairs.
accepts: [ε, 11011]
rejects: [1, 0111]
