# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A cycle of eight
topic: minimising
difficulty: medium
prompt: Minimise this DFA. Give the blocks after each round.
kind: minimise
alphabet: [a]
language:
  automaton: |
    δ       a
    ->  q0  q1
        q1  q2
        q2  q3
      * q3  q4
        q4  q5
        q5  q6
        q6  q7
      * q7  q0
solutions:
  - |
    Round 0: {q0,q1,q2,q4,q5,q6} {q3,q7}
    Round 1: {q0,q1,q4,q5} {q2,q6} {q3,q7}
    Round 2: {q0,q4} {q1,q5} {q2,q6} {q3,q7}
mistakes:
  - answer: |
      Round 0: {q0,q1,q2,q4,q5,q6} {q3,q7}
      Round 1: {q0,q1,q4,q5} {q2,q6} {q3,q7}
    hint: Go on until a round changes nothing.
