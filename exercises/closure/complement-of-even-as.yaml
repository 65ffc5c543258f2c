# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A complement
topic: closure
difficulty: easy
prompt: >-
  A DFA has states e and o, starts in e and accepts in e. Each a switches state, and each b
  stays. Give a DFA for the complement of its language.
kind: dfa
alphabet: [a, b]
language: {not: even-as}
solutions:
  - |
    δ      a  b
    ->  e  o  e
      * o  e  o
mistakes:
  - answer: |
      δ      a  b
      ->* e  o  e
        * o  e  o
    hint: Swap accepting and rejecting states, both ways.
accepts: [a, bab]
rejects: [ε, aa]
