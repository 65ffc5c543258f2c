# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: An ε-NFA for ab ∪ a*
topic: constructions
difficulty: easy
prompt: Build an ε-NFA for this regex by the inductive construction. Do not simplify it.
kind: thompson
alphabet: [a, b]
language: {regex: 'ab ∪ a*'}
solutions:
  - |
    δ       a   b   ε
    ->  s   -   -   {p1,t}
        p1  p2  -   -
        p2  -   -   p3
        p3  -   p4  -
      * p4  -   -   -
      * t   -   -   t1
        t1  t2  -   -
      * t2  -   -   t1
mistakes:
  - answer: |
      δ       a   b   ε
      ->  s   -   -   {p1,t}
          p1  p2  -   -
          p2  -   -   p3
          p3  -   p4  -
        * p4  -   -   -
          t   -   -   t1
          t1  t2  -   -
        * t2  -   -   t1
    hint: A star also takes the empty word.
