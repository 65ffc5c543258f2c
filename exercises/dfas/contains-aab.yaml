# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Contains aab
topic: dfas
difficulty: medium
prompt: Give a DFA for the words with aab somewhere in them.
kind: dfa
alphabet: [a, b]
language: {contains: aab}
solutions:
  - |
    δ       a   b
    ->  q0  q1  q0
        q1  q2  q0
        q2  q2  q3
      * q3  q3  q3
mistakes:
  - answer: |
      δ       a   b
      ->  q0  q1  q0
          q1  q2  q0
          q2  q0  q3
        * q3  q3  q3
    hint: After aaa, the last two a's still count.
accepts: [aab, aaab]
rejects: [ab, aba]
