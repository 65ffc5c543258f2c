# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Concatenation
topic: closure-proofs
difficulty: easy
prompt: >-
  Show that if L1 and L2 are regular, so is their concatenation.
kind: construction
alphabet: [0, 1]
given: [dfa, dfa]
language: {concat: [L1, L2]}
solutions:
  - |
    Q' = Q1 ∪ Q2
    s' = s1
    F' = F2
    δ'(q, a) = δ1(q, a) if q in Q1
    δ'(q, a) = δ2(q, a) if q in Q2
    δ'(q, ε) = s2 if q in F1
mistakes:
  - answer: |
      Q' = Q1 ∪ Q2
      s' = s1
      F' = F1 ∪ F2
      δ'(q, a) = δ1(q, a) if q in Q1
      δ'(q, a) = δ2(q, a) if q in Q2
      δ'(q, ε) = s2 if q in F1
    hint: A word of L1 still needs a word of L2 after it.
