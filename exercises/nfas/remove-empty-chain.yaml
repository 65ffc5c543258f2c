# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Removing a chain of ε-moves
topic: nfas
difficulty: easy
prompt: Give an NFA without ε-moves for the language of this automaton.
kind: nfa
alphabet: [a, b, c]
epsilon: false
language:
  automaton: |
    δ      a  b  c  ε
    ->  p  p  -  -  q
        q  -  q  -  r
      * r  -  -  r  -
solutions:
  - |
    δ      a        b      c
    ->* p  {p,q,r}  {q,r}  r
      * q  -        {q,r}  r
      * r  -        -      r
mistakes:
  - answer: |
      δ      a        b      c
      ->  p  {p,q,r}  {q,r}  r
          q  -        {q,r}  r
        * r  -        -      r
    hint: The start state reaches an accepting state without reading anything.
accepts: [ε, ac]
rejects: [ba]
