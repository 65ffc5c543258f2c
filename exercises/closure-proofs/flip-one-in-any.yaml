# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Flipping one symbol
topic: closure-proofs
difficulty: medium
prompt: >-
  Show that if L is regular, so is the set of words that differ from a word of L in exactly one
  place.
kind: construction
alphabet: [0, 1]
language: {any: [{set: '{ x 0 y : x 1 y in L }'}, {set: '{ x 1 y : x 0 y in L }'}]}
solutions:
  - |
    Q' = Q × {0, 1}
    s' = (s, 0)
    F' = F × {1}
    δ'((q, i), a) = {(δ(q, a), i)}
    δ'((q, 0), a) = {(δ(q, b), 1) : b in Σ, b ≠ a}
mistakes:
  - answer: |
      Q' = Q × {0, 1}
      s' = (s, 0)
      F' = F × {1}
      δ'((q, i), a) = {(δ(q, a), i)}
      δ'((q, 0), a) = {(δ(q, b), 1) : b in Σ}
    hint: The symbol must really change.
