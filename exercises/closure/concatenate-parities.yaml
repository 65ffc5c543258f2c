# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A concatenation
topic: closure
difficulty: medium
prompt: >-
  One DFA accepts an odd number of a's and nothing else. Another accepts an even number of b's
  and nothing else. Join them into an NFA for the first language followed by the second.
kind: nfa
alphabet: [a, b]
language: {set: '{ a^(2n+1) b^(2m) | n, m >= 0 }'}
solutions:
  - |
    δ      a  b  ε
    ->  p  q  -  -
        q  p  -  r
      * r  -  s  -
        s  -  r  -
mistakes:
  - answer: |
      δ      a  b  ε
      ->  p  q  -  r
          q  p  -  -
        * r  -  s  -
          s  -  r  -
    hint: The ε-move leaves from the first automaton's accepting state.
accepts: [a, aaabb]
rejects: [ε, aabb]
