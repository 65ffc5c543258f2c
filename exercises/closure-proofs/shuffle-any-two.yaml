# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Shuffle
topic: closure-proofs
difficulty: medium
prompt: >-
  Show that if L1 and L2 are regular, so is the set of all interleavings of a word of L1 and a
  word of L2.
kind: construction
alphabet: [0, 1]
given: [dfa, dfa]
language: {shuffle: [L1, L2]}
solutions:
  - |
    Q' = Q1 × Q2
    s' = (s1, s2)
    F' = F1 × F2
    δ'((p, q), a) = {(δ1(p, a), q), (p, δ2(q, a))}
mistakes:
  - answer: |
      Q' = Q1 × Q2
      s' = (s1, s2)
      F' = F1 × F2
      δ'((p, q), a) = {(δ1(p, a), δ2(q, a))}
    hint: Each symbol belongs to only one of the two words.
