# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Three blocks
topic: nfas
difficulty: medium
prompt: Give an NFA for any number of 0s, then of 1s, then of 0s again. Empty moves help.
kind: nfa
alphabet: [0, 1]
language: {concat: [{star: {words: [0]}}, {star: {words: [1]}}, {star: {words: [0]}}]}
solutions:
  - |
    δ       0   1   ε
    ->  q0  q0  -   q1
        q1  -   q1  q2
      * q2  q2  -   -
mistakes:
  - answer: |
      δ       0   1
      ->  q0  q0  q1
          q1  q2  q1
        * q2  q2  -
    hint: Each of the three blocks may be empty.
accepts: [ε, 1, 010]
rejects: [101]
