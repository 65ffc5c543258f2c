# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Removing ε-moves from a loop
topic: nfas
difficulty: medium
prompt: Give an NFA without ε-moves for the language of this automaton.
kind: nfa
alphabet: [a, b]
epsilon: false
language:
  automaton: |
    δ      a  b  ε
    ->  p  q  -  -
        q  -  r  r
      * r  -  -  p
solutions:
  - |
    δ      a        b
    ->  p  {p,q,r}  -
      * q  {p,q,r}  {p,r}
      * r  {p,q,r}  -
mistakes:
  - answer: |
      δ      a  b
      ->  p  q  -
        * q  -  r
        * r  -  -
    hint: After an ε-move, the symbols of the state that it reaches can be read.
accepts: [a, aab]
rejects: [ε, abb]
