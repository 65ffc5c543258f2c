# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: An inverse homomorphism
topic: closure-proofs
difficulty: easy
prompt: >-
  Let h(0) = 01 and h(1) = ε. Show that if L is regular, so is { w : h(w) is in L }. Build a DFA.
kind: construction
alphabet: [0, 1]
build: dfa
language: {preimage: {of: L, map: {0: 01, 1: ε}}}
solutions:
  - |
    Q' = Q
    s' = s
    F' = F
    δ'(q, 0) = δ*(q, 01)
    δ'(q, 1) = q
  - |
    Q' = Q, s' = s, F' = F, δ'(q, a) = δ*(q, h(a))
mistakes:
  - answer: |
      Q' = Q
      s' = s
      F' = F
      δ'(q, 0) = δ*(q, 01)
      δ'(q, 1) = δ(q, 1)
    hint: On a 1 the given DFA reads nothing.
