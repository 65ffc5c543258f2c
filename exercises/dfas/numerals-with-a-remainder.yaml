# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Remainder {{r}} on division by 5
topic: dfas
difficulty: medium
vary:
  - {r: 1, small: 1, large: 110}
  - {r: 2, small: 10, large: 111}
  - {r: 3, small: 11, large: 1000}
  - {r: 4, small: 100, large: 1001}
prompt: >-
  Give a DFA for the binary numerals of the numbers that leave remainder {{r}} when divided by 5.
  The most significant digit comes first. Leading zeros are allowed, and ε counts as 0.
kind: dfa
alphabet: [0, 1]
language: {number: {base: 2, mod: 5, is: '{{r}}'}}
solutions:
  - start: r0
    accept: ['r{{r}}']
    transitions:
      r0: {0: r0, 1: r1}
      r1: {0: r2, 1: r3}
      r2: {0: r4, 1: r0}
      r3: {0: r1, 1: r2}
      r4: {0: r3, 1: r4}
mistakes:
  - answer:
      start: r0
      accept: ['r{{r}}']
      transitions:
        r0: {0: r0, 1: r1}
        r1: {0: r1, 1: r2}
        r2: {0: r2, 1: r3}
        r3: {0: r3, 1: r4}
        r4: {0: r4, 1: r0}
    hint: This counts the 1s. Reading the digit d turns the number n into 2n + d.
accepts: ['{{small}}', '0{{large}}']
rejects: [ε, 101]
