# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: An ε-NFA for (0 ∪ 1)*010
topic: constructions
difficulty: medium
prompt: Build an ε-NFA for this regex by the inductive construction. Do not simplify it.
kind: thompson
alphabet: [0, 1]
language: {regex: '(0 ∪ 1)*010'}
solutions:
  - |
    δ       0   1   ε
    ->  s   -   -   {u,c1}
        u   -   -   {a1,b1}
        a1  a2  -   -
        a2  -   -   {u,c1}
        b1  -   b2  -
        b2  -   -   {u,c1}
        c1  c2  -   -
        c2  -   -   c3
        c3  -   c4  -
        c4  -   -   c5
        c5  c6  -   -
      * c6  -   -   -
mistakes:
  - answer: |
      δ      0      1  ε
      ->  p  {p,q}  p  -
          q  -      r  -
          r  s      -  -
        * s  -      -  -
    hint: This takes a short cut. Give each symbol of the regex its own pair of states.
