# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The classes of a suffix
topic: myhill-nerode
difficulty: easy
prompt: Give one word from each Myhill-Nerode class of the binary words that end in 01.
kind: classes
alphabet: [0, 1]
language: ends-in-01
solutions:
  - 'ε, 0, 01'
  - '[11], [10], [101]'
mistakes:
  - answer: 'ε, 01'
    hint: After a 0, one more symbol is enough.
