# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A scattered word
topic: properties
difficulty: easy
prompt: Give a DFA for the binary words from which symbols can be struck out to leave 0110.
kind: dfa
alphabet: [0, 1]
language: {subsequence: 0110}
solutions:
  - |
    δ       0   1
    ->  q0  q1  q0
        q1  q1  q2
        q2  q2  q3
        q3  q4  q3
      * q4  q4  q4
mistakes:
  - answer: |
      δ       0   1
      ->  q0  q1  q0
          q1  q1  q2
          q2  q1  q3
          q3  q4  q0
        * q4  q4  q4
    hint: A symbol that does not help does no harm either.
accepts: [0110, 01010]
rejects: [0101]
