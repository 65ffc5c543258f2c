# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Rotations
topic: closure-proofs
difficulty: hard
prompt: >-
  Show that if L is regular, so is { yx : xy is in L }.
kind: construction
alphabet: [0, 1]
language: {set: '{ y x : x y in L }'}
solutions:
  - |
    Q' = Q × Q × {tail, head}
    S' = {(q, q, tail) : q in Q}
    F' = {(q, q, head) : q in Q}
    δ'((g, q, t), a) = {(g, δ(q, a), t)}
    δ'((g, q, tail), ε) = {(g, s, head)} if q in F
mistakes:
  - answer: |
      Q' = Q × Q × {tail, head}
      S' = {(q, q, tail) : q in Q}
      F' = Q × Q × {head}
      δ'((g, q, t), a) = {(g, δ(q, a), t)}
      δ'((g, q, tail), ε) = {(g, s, head)} if q in F
    hint: x must lead to the very state in which y began.
