# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Two accepting states
topic: to-regexes
difficulty: medium
prompt: Find a regex for this automaton by removing its states one by one.
kind: elimination
alphabet: [0, 1]
language:
  automaton: |
    δ       0   1
    ->  q0  q0  {q0,q1}
        q1  q2  q2
      * q2  q3  q3
      * q3  -   -
solutions:
  - |
    remove q1
      q0 -> q2: 1(0+1)
    remove q2
      q0 -> q3: 1(0+1)(0+1)
      q0 -> accept: 1(0+1)
    remove q3
      q0 -> accept: 1(0+1) + 1(0+1)(0+1)
    remove q0
    regex: (0+1)*1(0+1)(ε+0+1)
mistakes:
  - answer: |
      remove q1
        q0 -> q2: 1(0+1)
      remove q2
        q0 -> q3: 1(0+1)(0+1)
      remove q3
        q0 -> accept: 1(0+1)(0+1)
      remove q0
      regex: (0+1)*1(0+1)(0+1)
    hint: Each accepting state has an ε-edge to the new end, and removing the state must keep it.
