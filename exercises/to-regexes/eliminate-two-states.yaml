# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: At least one 0
topic: to-regexes
difficulty: easy
prompt: Find a regex for this automaton by removing its states one by one.
kind: elimination
alphabet: [0, 1]
language:
  automaton: |
    δ       0   1
    ->  q1  q2  q1
      * q2  q2  q2
solutions:
  - |
    remove q1
      start -> q2: 1*0
    remove q2
      start -> accept: 1*0(0+1)*
    regex: 1*0(0+1)*
mistakes:
  - answer: |
      remove q1
        start -> q2: 0
      remove q2
        start -> accept: 0(0+1)*
      regex: 0(0+1)*
    hint: The loop on the removed state goes into the new label, under a star.
