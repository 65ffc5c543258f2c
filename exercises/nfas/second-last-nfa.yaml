# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Guess the last symbol but one
topic: nfas
difficulty: easy
prompt: Give an NFA for the binary words whose last symbol but one is 1.
kind: nfa
alphabet: [0, 1]
language: {symbol_at: {position: -2, is: 1}}
max_states: 3
solutions:
  - |
    δ       0   1
    ->  q0  q0  {q0,q1}
        q1  q2  q2
      * q2  -   -
mistakes:
  - answer: |
      δ       0   1
      ->  q0  q0  q1
          q1  q2  q2
        * q2  -   -
    hint: On a 1, the automaton must also be able to keep waiting.
accepts: [10, 110]
rejects: [1, 100]
