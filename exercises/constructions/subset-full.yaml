# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: All eight subsets
topic: constructions
difficulty: medium
prompt: Turn this NFA into a DFA by the subset construction.
kind: subset
alphabet: [0, 1]
language:
  automaton: |
    δ       0   1
    ->  q0  q0  {q0,q1}
        q1  q2  q2
      * q2  -   -
states: full
solutions:
  - |
    δ           0     1
    ->  q0      q0    q0q1
        q0q1    q0q2  q0q1q2
      * q0q2    q0    q0q1
      * q0q1q2  q0q2  q0q1q2
        ∅       ∅     ∅
        q1      q2    q2
      * q2      ∅     ∅
      * q1q2    q2    q2
mistakes:
  - answer: |
      δ           0     1
      ->  q0      q0    q0q1
          q0q1    q0q2  q0q1q2
        * q0q2    q0    q0q1
        * q0q1q2  q0q2  q0q1q2
    hint: The full table also has the subsets that no word reaches.
