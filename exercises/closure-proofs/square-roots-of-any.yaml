# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Square roots
topic: closure-proofs
difficulty: hard
prompt: >-
  Show that if L is regular, so is { w : ww is in L }.
kind: construction
alphabet: [0, 1]
language: {set: '{ w : w w in L }'}
solutions:
  - |
    Q' = Q × Q × Q
    S' = {(s, g, g) : g in Q}
    F' = {(g, g, r) : g in Q, r in F}
    δ'((p, g, r), a) = {(δ(p, a), g, δ(r, a))}
mistakes:
  - answer: |
      Q' = Q × Q × Q
      S' = {(s, g, g) : g in Q}
      F' = Q × Q × F
      δ'((p, g, r), a) = {(δ(p, a), g, δ(r, a))}
    hint: The first w must end in the state that was guessed.
