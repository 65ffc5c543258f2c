# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The classes of the multiples of 6
topic: myhill-nerode
difficulty: hard
prompt: >-
  Give one word from each Myhill-Nerode class of the binary numerals for the multiples of 6. The
  empty word counts as 0.
kind: classes
alphabet: [0, 1]
language: {number: {base: 2, mod: 6, is: 0, empty: in}}
solutions:
  - '0, 1, 10, 11'
mistakes:
  - answer: '0, 1, 10, 11, 100, 101'
    hint: Different remainders need not be different classes.
