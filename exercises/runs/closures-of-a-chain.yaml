# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Closures along a chain
topic: runs
difficulty: easy
prompt: Give the ε-closure of each state.
kind: epsilon-closure
alphabet: [0, 1]
language:
  automaton: |
    δ       0   1   ε
    ->  q0  q0  -   q1
        q1  -   q1  q2
      * q2  q2  -   -
solutions:
  - |
    q0: {q0, q1, q2}
    q1: {q1, q2}
    q2: {q2}
mistakes:
  - answer: |
      q0: {q0, q1}
      q1: {q1, q2}
      q2: {q2}
    hint: One ε-move may follow another.
