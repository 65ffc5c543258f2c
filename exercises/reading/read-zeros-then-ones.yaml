# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Optional symbols under a star
topic: reading
difficulty: easy
prompt: Give words that are in the language of (0 ∪ ε)*(1 ∪ ε)*, and words that are not.
kind: words
alphabet: [0, 1]
language: {regex: '(0 ∪ ε)*(1 ∪ ε)*'}
solutions:
  - |
    in: ε, 0011
    out: 10, 010
mistakes:
  - answer: |
      in: 01, 001
      out: 10, ε
    hint: Each star may take nothing at all.
accepts: [ε, 001]
rejects: [10]
