# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Running an ε-NFA
topic: runs
difficulty: medium
prompt: Give the states that the automaton can be in at the start, and after each symbol of w.
kind: trace
alphabet: [0, 1]
language:
  automaton: |
    δ       0   1   ε
    ->  q0  q0  -   q1
        q1  -   q1  q2
      * q2  q2  -   -
word: 0101
solutions:
  - '{q0,q1,q2} -> {q0,q1,q2} -> {q1,q2} -> {q2} -> ∅'
mistakes:
  - answer: '{q0} -> {q0} -> ∅'
    hint: The ε-moves can be taken before any symbol is read.
