# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The reversal construction
topic: combining
difficulty: medium
prompt: >-
  Build the NFA for the words of this automaton written backwards, by the textbook construction.
kind: combine
alphabet: [a, b]
operation: reverse
left:
  automaton: |
    δ      a  b
    ->  p  q  r
      * q  q  r
      * r  -  -
solutions:
  - |
    δ        a      b      ε
    ->  new  -      -      {q,r}
      * p    -      -      -
        q    {p,q}  -      -
        r    -      {p,q}  -
mistakes:
  - answer: |
      δ      a      b
        * p  -      -
          q  {p,q}  -
      ->  r  -      {p,q}
    hint: A run may begin in each of the old accepting states.
