# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Difference by the product
topic: closure-proofs
difficulty: easy
prompt: >-
  Show that if L1 and L2 are regular, so is the set of words in L1 and not in L2. Build a DFA.
kind: construction
alphabet: [0, 1]
given: [dfa, dfa]
build: dfa
language: {minus: [L1, L2]}
solutions:
  - |
    Q' = Q1 × Q2
    s' = (s1, s2)
    F' = F1 × (Q2 \ F2)
    δ'((p, q), a) = (δ1(p, a), δ2(q, a))
mistakes:
  - answer: |
      Q' = Q1 × Q2
      s' = (s1, s2)
      F' = Q' \ (F1 × F2)
      δ'((p, q), a) = (δ1(p, a), δ2(q, a))
    hint: That also accepts the words that are in neither language.
