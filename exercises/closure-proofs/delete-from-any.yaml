# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Deleting a 1
topic: closure-proofs
difficulty: medium
prompt: >-
  Show that if L is regular, so is { xy : x1y is in L }.
kind: construction
alphabet: [0, 1]
language: {set: '{ x y : x 1 y in L }'}
solutions:
  - |
    Q' = Q × {before, after}
    s' = (s, before)
    F' = {(q, after) : q in F}
    δ'((q, before), a) = {(δ(q, a), before)}
    δ'((q, before), ε) = {(δ(q, 1), after)}
    δ'((q, after), a) = {(δ(q, a), after)}
mistakes:
  - answer: |
      Q' = Q × {before, after}
      s' = (s, before)
      F' = F × {before, after}
      δ'((q, before), a) = {(δ(q, a), before)}
      δ'((q, before), ε) = {(δ(q, 1), after)}
      δ'((q, after), a) = {(δ(q, a), after)}
    hint: Exactly one 1 is deleted, so the ε-move must be taken.
