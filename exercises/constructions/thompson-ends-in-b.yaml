# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: An ε-NFA for (a ∪ b)*b
topic: constructions
difficulty: medium
prompt: Build an ε-NFA for this regex by the inductive construction. Do not simplify it.
kind: thompson
alphabet: [a, b]
language: {regex: '(a ∪ b)*b'}
solutions:
  - |
    δ       a   b   ε
    ->  s   -   -   {u,b3}
        u   -   -   {a1,b1}
        a1  a2  -   -
        a2  -   -   {u,b3}
        b1  -   b2  -
        b2  -   -   {u,b3}
        b3  -   b4  -
      * b4  -   -   -
mistakes:
  - answer: |
      δ      a  b      ε
      ->  p  p  {p,q}  -
        * q  -  -      -
    hint: This takes a short cut. Give each symbol of the regex its own pair of states.
