# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Five states for sixteen
topic: nfas
difficulty: medium
prompt: Give an NFA for the words whose fourth symbol from the end is a.
kind: nfa
alphabet: [a, b]
language: {symbol_at: {position: -4, is: a}}
max_states: 5
solutions:
  - |
    δ       a        b
    ->  q0  {q0,q1}  q0
        q1  q2       q2
        q2  q3       q3
        q3  q4       q4
      * q4  -        -
mistakes:
  - answer: |
      δ       a        b
      ->  q0  {q0,q1}  q0
          q1  q2       q2
          q2  q3       q3
        * q3  -        -
    hint: Count how many symbols follow the guessed a.
accepts: [abbb, baaab]
rejects: [abb, babb]
