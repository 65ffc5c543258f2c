# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Subsets with ε-moves
topic: constructions
difficulty: medium
prompt: Turn this NFA into a DFA by the subset construction.
kind: subset
alphabet: [0, 1]
language:
  automaton: |
    δ       0   1   ε
    ->  q0  q0  -   q1
        q1  -   q1  q2
      * q2  q2  -   -
solutions:
  - |
    δ               0           1
    ->* {q0,q1,q2}  {q0,q1,q2}  {q1,q2}
      * {q1,q2}     {q2}        {q1,q2}
      * {q2}        {q2}        ∅
        ∅           ∅           ∅
mistakes:
  - answer: |
      δ               0           1
      ->  {q0}        {q0,q1,q2}  -
        * {q0,q1,q2}  {q0,q1,q2}  {q1,q2}
        * {q1,q2}     {q2}        {q1,q2}
        * {q2}        {q2}        -
    hint: Begin with the closure of the start state.
