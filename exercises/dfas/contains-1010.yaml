# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Contains 1010
topic: dfas
difficulty: medium
prompt: Give a DFA for the binary words with 1010 somewhere in them.
kind: dfa
alphabet: [0, 1]
language: {contains: 1010}
solutions:
  - |
    δ       0   1
    ->  q0  q0  q1
        q1  q2  q1
        q2  q0  q3
        q3  q4  q1
      * q4  q4  q4
mistakes:
  - answer: |
      δ       0   1
      ->  q0  q0  q1
          q1  q2  q1
          q2  q0  q3
          q3  q4  q0
        * q4  q4  q4
    hint: After 1011, the last 1 can begin a new match.
accepts: [1010, 1011010]
rejects: [ε, 1001]
