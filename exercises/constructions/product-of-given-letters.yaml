# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The product for a final {{x}} and an odd count of {{y}}
topic: constructions
difficulty: easy
vary:
  - {x: a, y: b, z: c}
  - {x: a, y: c, z: b}
  - {x: b, y: a, z: c}
  - {x: b, y: c, z: a}
  - {x: c, y: a, z: b}
  - {x: c, y: b, z: a}
prompt: >-
  The first DFA accepts the words that end in {{x}}, and the second the words with an odd number
  of {{y}}'s. Build the product DFA for their intersection.
kind: product
alphabet: [a, b, c]
left:
  automaton: |
    δ      {{x}}  {{y}}  {{z}}
    ->  p  q  p  p
      * q  q  p  p
right:
  automaton: |
    δ      {{x}}  {{y}}  {{z}}
    ->  e  e  o  e
      * o  o  e  o
operation: intersection
solutions:
  - |
    δ          {{x}}      {{y}}      {{z}}
    ->  (p,e)  (q,e)  (p,o)  (p,e)
        (q,e)  (q,e)  (p,o)  (p,e)
        (p,o)  (q,o)  (p,e)  (p,o)
      * (q,o)  (q,o)  (p,e)  (p,o)
mistakes:
  - answer: |
      δ          {{x}}      {{y}}      {{z}}
      ->  (p,e)  (q,e)  (p,o)  (p,e)
        * (q,e)  (q,e)  (p,o)  (p,e)
        * (p,o)  (q,o)  (p,e)  (p,o)
        * (q,o)  (q,o)  (p,e)  (p,o)
    hint: A pair accepts only if both of its states do.
