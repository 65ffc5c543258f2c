# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Multiples of 3
topic: dfas
difficulty: medium
prompt: >-
  Give a DFA for the binary numerals of the multiples of 3. Leading zeros are allowed, and ε
  counts as 0.
kind: dfa
alphabet: [0, 1]
language: {number: {base: 2, mod: 3, is: 0}}
solutions:
  - |
    δ       0   1
    ->* r0  r0  r1
        r1  r2  r0
        r2  r1  r2
mistakes:
  - answer: |
      δ       0   1
      ->* r0  r0  r1
          r1  r1  r2
          r2  r2  r0
    hint: Reading a digit doubles the number so far before adding it.
accepts: [ε, 11, 1001]
rejects: [1, 111]
