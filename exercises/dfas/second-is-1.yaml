# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The second symbol is 1
topic: dfas
difficulty: easy
prompt: Give a DFA for the binary words whose second symbol is 1.
kind: dfa
alphabet: [0, 1]
language: {symbol_at: {position: 2, is: 1}}
solutions:
  - |
    δ       0   1
    ->  q0  q1  q1
        q1  -   q2
      * q2  q2  q2
mistakes:
  - answer: |
      δ       0   1
      ->  q0  q1  q1
          q1  q1  q2
        * q2  q2  q2
    hint: After a 0 in second place, nothing can save the word.
accepts: [01, 110]
rejects: [1, 001]
