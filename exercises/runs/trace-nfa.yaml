# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Running an NFA
topic: runs
difficulty: easy
prompt: Give the states that the automaton can be in at the start, and after each symbol of w.
kind: trace
alphabet: [0, 1]
language:
  automaton: |
    δ       0   1
    ->  q0  q0  {q0,q1}
        q1  q2  q2
      * q2  -   -
word: 11
solutions:
  - '{q0} -> {q0,q1} -> {q0,q1,q2}'
mistakes:
  - answer: '{q0} -> {q1} -> {q2}'
    hint: Keep every state that some run can reach, not only the lucky one.
