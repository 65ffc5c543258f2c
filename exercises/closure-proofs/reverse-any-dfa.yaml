# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Reversal
topic: closure-proofs
difficulty: easy
prompt: >-
  Show that if L is regular, so is the set of its words written backwards.
kind: construction
alphabet: [0, 1]
language: {reverse: L}
solutions:
  - |
    Q' = Q
    S' = F
    F' = {s}
    δ'(q, a) = {p in Q : δ(p, a) = q}
mistakes:
  - answer: |
      Q' = Q
      S' = F
      F' = {s}
      δ'(q, a) = {δ(q, a)}
    hint: The moves must be turned round too.
