# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A union with ε-moves
topic: closure
difficulty: easy
prompt: >-
  Join a DFA for an even number of a's and a DFA for an odd number of b's into an NFA for their
  union, using one new state.
kind: nfa
alphabet: [a, b]
language: {any: [even-as, odd-bs]}
max_states: 5
solutions:
  - |
    δ      a  b  ε
    ->  s  -  -  {e,x}
      * e  o  e  -
        o  e  o  -
        x  x  y  -
      * y  y  x  -
mistakes:
  - answer: |
      δ      a  b  ε
      ->  s  -  -  e
        * e  o  e  -
          o  e  o  -
          x  x  y  -
        * y  y  x  -
    hint: The new start state needs an ε-move to each old one.
accepts: [ε, ab]
rejects: [a, abb]
