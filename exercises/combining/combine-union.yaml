# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The union construction
topic: combining
difficulty: easy
prompt: Build the NFA for the union of these two by the textbook construction.
kind: combine
alphabet: [a, b]
operation: union
left:
  automaton: |
    δ      a  b
    ->  p  p  q
      * q  -  -
right:
  automaton: |
    δ      a  b
    ->* r  s  -
        s  -  r
solutions:
  - |
    δ        a  b  ε
    ->  new  -  -  {p,r}
        p    p  q  -
      * q    -  -  -
      * r    s  -  -
        s    -  r  -
mistakes:
  - answer: |
      δ      a  b  ε
      ->  p  p  q  r
        * q  -  -  -
        * r  s  -  -
          s  -  r  -
    hint: A run could loop in the first automaton and then cross over.
