# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A homomorphism
topic: closure-proofs
difficulty: hard
prompt: >-
  Let h(0) = 01 and h(1) = ε. Show that if L is regular, so is h(L).
kind: construction
alphabet: [0, 1]
language: {image: {of: L, map: {0: 01, 1: ε}}}
solutions:
  - |
    Q' = Q × {whole, half}
    s' = (s, whole)
    F' = F × {whole}
    δ'((q, whole), 0) = {(q, half)}
    δ'((q, half), 1) = {(δ(q, 0), whole)}
    δ'((q, whole), ε) = {(δ(q, 1), whole)}
mistakes:
  - answer: |
      Q' = Q × {whole, half}
      s' = (s, whole)
      F' = F × {whole}
      δ'((q, whole), 0) = {(q, half)}
      δ'((q, half), 1) = {(δ(q, 0), whole)}
    hint: A 1 of the original word leaves no trace, but the DFA still reads it.
