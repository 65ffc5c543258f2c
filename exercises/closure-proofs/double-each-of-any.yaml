# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Doubling each symbol
topic: closure-proofs
difficulty: medium
prompt: >-
  Write each symbol of each word of L twice, so that 01 becomes 0011. Show that if L is regular,
  so is the result.
kind: construction
alphabet: [0, 1]
language: {image: {of: L, map: {0: 00, 1: 11}}}
solutions:
  - |
    Q' = Q ∪ (Q × Σ)
    s' = s
    F' = F
    δ'(q, a) = {(q, a)} if q in Q
    δ'((q, a), a) = {δ(q, a)}
mistakes:
  - answer: |
      Q' = Q ∪ (Q × Σ)
      s' = s
      F' = F
      δ'(q, a) = {(q, a)} if q in Q
      δ'((q, a), b) = {δ(q, a)}
    hint: The second symbol must be the same as the first.
