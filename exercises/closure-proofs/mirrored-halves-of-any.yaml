# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Halves of palindromes
topic: closure-proofs
difficulty: hard
prompt: >-
  Show that if L is regular, so is the set of words w such that w followed by its reverse is in L.
kind: construction
alphabet: [0, 1]
language: {set: '{ w : w w^R in L }'}
solutions:
  - |
    Q' = Q × Q
    S' = {s} × F
    F' = {(q, q) : q in Q}
    δ'((q, r), a) = {(δ(q, a), p) : p in Q, δ(p, a) = r}
mistakes:
  - answer: |
      Q' = Q × Q
      S' = {s} × F
      F' = {(q, q) : q in Q}
      δ'((q, r), a) = {(δ(q, a), δ(r, a))}
    hint: The second run goes backwards from an accepting state.
