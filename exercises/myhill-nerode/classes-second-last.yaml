# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The classes of a lookback
topic: myhill-nerode
difficulty: medium
prompt: >-
  Give one word from each Myhill-Nerode class of the binary words whose last symbol but one is
  1.
kind: classes
alphabet: [0, 1]
language: second-last-is-1
solutions:
  - '00, 01, 10, 11'
mistakes:
  - answer: 'ε, 0, 1, 00, 01, 10, 11'
    hint: A short word behaves as if 0s stood before it.
