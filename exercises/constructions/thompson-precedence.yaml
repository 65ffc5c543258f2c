# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: An ε-NFA for 01* + 1
topic: constructions
difficulty: easy
prompt: Build an ε-NFA for this regex by the inductive construction. Do not simplify it.
kind: thompson
alphabet: [0, 1]
language: {regex: '01* + 1'}
solutions:
  - |
    δ       0   1   ε
    ->  s   -   -   {p1,r1}
        p1  p2  -   -
        p2  -   -   p3
        p3  -   -   {p4,p6}
        p4  -   p5  -
        p5  -   -   {p4,p6}
        p6  -   -   f
        r1  -   r2  -
        r2  -   -   f
      * f   -   -   -
mistakes:
  - answer: |
      δ       0   1   ε
      ->  s   -   -   {p1,r1}
          p1  p2  -   -
          p2  -   -   p3
          p3  -   -   {p4,p6}
          p4  -   p5  -
          p5  -   -   p6
          p6  -   -   f
          r1  -   r2  -
          r2  -   -   f
        * f   -   -   -
    hint: A star needs a way back to the beginning of its body.
