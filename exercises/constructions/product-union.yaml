# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The product for a union
topic: constructions
difficulty: easy
prompt: >-
  The first DFA accepts an even number of a's, and the second an odd number of b's. Build the
  product DFA for their union.
kind: product
alphabet: [a, b]
left: {automaton: {start: e, accept: [e], transitions: {e: {a: o, b: e}, o: {a: e, b: o}}}}
right: {automaton: {start: x, accept: [y], transitions: {x: {a: x, b: y}, y: {a: y, b: x}}}}
operation: union
solutions:
  - |
    δ          a      b
    ->* (e,x)  (o,x)  (e,y)
      * (e,y)  (o,y)  (e,x)
        (o,x)  (e,x)  (o,y)
      * (o,y)  (e,y)  (o,x)
mistakes:
  - answer: |
      δ          a      b
      ->  (e,x)  (o,x)  (e,y)
        * (e,y)  (o,y)  (e,x)
          (o,x)  (e,x)  (o,y)
          (o,y)  (e,y)  (o,x)
    hint: One accepting component is enough.
