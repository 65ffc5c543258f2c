# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Three states
topic: to-regexes
difficulty: medium
prompt: Find a regex for this automaton by removing its states one by one.
kind: elimination
alphabet: [0, 1]
language:
  automaton: |
    δ       0   1
    ->  q1  q2  q1
        q2  q3  q1
      * q3  q3  q2
solutions:
  - |
    remove q2
      q1 -> q1: 1 + 01
      q1 -> q3: 00
      q3 -> q1: 11
      q3 -> q3: 0 + 10
    remove q1
      start -> q3: (1+01)*00
      q3 -> q3: 0 + 10 + 11(1+01)*00
    remove q3
    regex: (1+01)*00(0 + 10 + 11(1+01)*00)*
mistakes:
  - answer: |
      remove q2
        q1 -> q1: 1 + 01
        q1 -> q3: 00
        q3 -> q1: 11
        q3 -> q3: 0 + 10
      remove q1
        start -> q3: (1+01)*00
        q3 -> q3: 11(1+01)*00
      remove q3
      regex: (1+01)*00(11(1+01)*00)*
    hint: A new path is added to the label that an edge already has.
