# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: An ε-NFA for {{r}}
topic: constructions
difficulty: medium
vary:
  - {r: '(ab ∪ c)*a', x: a, y: b, z: c}
  - {r: '(ac ∪ b)*a', x: a, y: c, z: b}
  - {r: '(ba ∪ c)*b', x: b, y: a, z: c}
  - {r: '(bc ∪ a)*b', x: b, y: c, z: a}
  - {r: '(ca ∪ b)*c', x: c, y: a, z: b}
  - {r: '(cb ∪ a)*c', x: c, y: b, z: a}
prompt: Build an ε-NFA for this regex by the inductive construction. Do not simplify it.
kind: thompson
alphabet: [a, b, c]
language: {regex: '{{r}}'}
solutions:
  - |
    δ       {{x}}   {{y}}   {{z}}   ε
    ->  s   -   -   -   {u,r1}
        u   -   -   -   {p1,q1}
        p1  p2  -   -   -
        p2  -   -   -   p3
        p3  -   p4  -   -
        p4  -   -   -   {u,r1}
        q1  -   -   q2  -
        q2  -   -   -   {u,r1}
        r1  r2  -   -   -
      * r2  -   -   -   -
mistakes:
  - answer: |
      δ      {{x}}      {{y}}  {{z}}
      ->  p  {q,r}  -  p
          q  -      p  -
        * r  -      -  -
    hint: The language is right, but each symbol of the regex needs its own pair of states.
