# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: An ε-NFA for (0 + 10)*11(0 + 1)*
topic: constructions
difficulty: hard
prompt: Build an ε-NFA for this regex by the inductive construction. Do not simplify it.
kind: thompson
alphabet: [0, 1]
language: {regex: '(0 + 10)*11(0 + 1)*'}
solutions:
  - |
    δ       0   1   ε
    ->  s   -   -   {u,m1}
        u   -   -   {a1,b1}
        a1  a2  -   -
        a2  -   -   v
        b1  -   b2  -
        b2  b3  -   -
        b3  -   -   v
        v   -   -   {u,m1}
        m1  -   m2  -
        m2  -   m3  -
        m3  -   -   {w,f}
        w   -   -   {c1,d1}
        c1  c2  -   -
        c2  -   -   x
        d1  -   d2  -
        d2  -   -   x
        x   -   -   {w,f}
      * f   -   -   -
mistakes:
  - answer: |
      δ       0   1   ε
      ->  s   -   -   u
          u   -   -   {a1,b1}
          a1  a2  -   -
          a2  -   -   v
          b1  -   b2  -
          b2  b3  -   -
          b3  -   -   v
          v   -   -   {u,m1}
          m1  -   m2  -
          m2  -   m3  -
          m3  -   -   {w,f}
          w   -   -   {c1,d1}
          c1  c2  -   -
          c2  -   -   x
          d1  -   d2  -
          d2  -   -   x
          x   -   -   {w,f}
        * f   -   -   -
    hint: The first star may be skipped altogether.
