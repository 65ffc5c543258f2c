# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: First halves
topic: closure-proofs
difficulty: hard
prompt: >-
  Show that if L is regular, so is { x : xy is in L for some y as long as x }.
kind: construction
alphabet: [0, 1]
language: {set: '{ x : x y in L and |x| = |y| }'}
solutions:
  - |
    Q' = Q × Q
    S' = {(s, f) : f in F}
    F' = {(q, q) : q in Q}
    δ'((q, r), a) = {(δ(q, a), p) : p in Q, b in Σ, δ(p, b) = r}
  - |
    Q' = Q × P(Q)
    s' = (s, F)
    F' = {(q, R) : q in R}
    δ'((q, R), a) = (δ(q, a), {p in Q : δ(p, b) in R for some b in Σ})
mistakes:
  - answer: |
      Q' = Q × Q
      S' = {(s, f) : f in F}
      F' = {(q, q) : q in Q}
      δ'((q, r), a) = {(δ(q, a), p) : p in Q, δ(p, a) = r}
    hint: The second half need not be the first one backwards.
