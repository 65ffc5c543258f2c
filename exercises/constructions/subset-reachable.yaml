# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The reachable subsets
topic: constructions
difficulty: easy
prompt: Turn this NFA into a DFA by the subset construction.
kind: subset
alphabet: [0, 1]
language:
  automaton: |
    δ       0   1
    ->  q0  q0  {q0,q1}
        q1  q2  q2
      * q2  -   -
states: reachable
solutions:
  - |
    δ           0     1
    ->  q0      q0    q0q1
        q0q1    q0q2  q0q1q2
      * q0q2    q0    q0q1
      * q0q1q2  q0q2  q0q1q2
mistakes:
  - answer: |
      δ           0     1
      ->  q0      q0    q0q1
          q0q1    q0q2  q0q1q2
          q0q2    q0    q0q1
        * q0q1q2  q0q2  q0q1q2
    hint: A subset accepts as soon as one of its members does.
