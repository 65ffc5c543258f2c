# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Suffixes
topic: closure-proofs
difficulty: medium
prompt: >-
  Show that if L is regular, so is { y : xy is in L for some x }. The given DFA may have states
  that no word reaches.
kind: construction
alphabet: [0, 1]
language: {set: '{ y : x y in L }'}
solutions:
  - |
    Q' = Q
    S' = {δ*(s, w) : w in Σ*}
    F' = F
    δ'(q, a) = {δ(q, a)}
mistakes:
  - answer: |
      Q' = Q
      S' = Q
      F' = F
      δ'(q, a) = {δ(q, a)}
    hint: Start only where some word x can lead.
