# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Union by the product
topic: closure-proofs
difficulty: easy
prompt: >-
  Show that if L1 and L2 are regular, so is L1 ∪ L2. Build a DFA.
kind: construction
alphabet: [0, 1]
given: [dfa, dfa]
build: dfa
language: {any: [L1, L2]}
solutions:
  - |
    Q' = Q1 x Q2
    s' = (s1, s2)
    F' = {(p, q) : p in F1 or q in F2}
    delta'((p, q), a) = (delta1(p, a), delta2(q, a))
mistakes:
  - answer: |
      Q' = Q1 x Q2
      s' = (s1, s2)
      F' = {(p, q) : p in F1 and q in F2}
      delta'((p, q), a) = (delta1(p, a), delta2(q, a))
    hint: One accepting automaton is enough.
