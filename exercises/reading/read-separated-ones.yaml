# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Reading a longer regex
topic: reading
difficulty: medium
prompt: Give words that are in the language of (1 + ε)(00*1)*0*, and words that are not.
kind: words
alphabet: [0, 1]
language: {regex: '(1 + ε)(00*1)*0*'}
solutions:
  - |
    in: ε, 10100
    out: 11, 0110
mistakes:
  - answer: |
      in: 1, 011
      out: 11, 110
    hint: Between two 1s, what must there be?
accepts: [1, 0101]
rejects: [11, 011]
