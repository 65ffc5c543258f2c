# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Inserting a 1
topic: closure-proofs
difficulty: medium
prompt: >-
  Show that if L is regular, so is { x1y : xy is in L }.
kind: construction
alphabet: [0, 1]
language: {set: '{ x 1 y : x y in L }'}
solutions:
  - |
    Q' = Q × {before, after}
    s' = (s, before)
    F' = F × {after}
    δ'((q, t), a) = {(δ(q, a), t)}
    δ'((q, before), 1) = {(q, after)}
mistakes:
  - answer: |
      Q' = Q × {before, after}
      s' = (s, before)
      F' = F × {before, after}
      δ'((q, t), a) = {(δ(q, a), t)}
      δ'((q, before), 1) = {(q, after)}
    hint: The inserted 1 must be there.
