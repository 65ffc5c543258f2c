# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Prefixes
topic: closure-proofs
difficulty: medium
prompt: >-
  Show that if L is regular, so is { x : xy is in L for some y }. Build a DFA.
kind: construction
alphabet: [0, 1]
build: dfa
language: {set: '{ x : x y in L }'}
solutions:
  - |
    Q' = Q
    s' = s
    F' = {q in Q : δ*(q, w) in F for some w in Σ*}
    δ'(q, a) = δ(q, a)
mistakes:
  - answer: |
      Q' = Q
      s' = s
      F' = Q
      δ'(q, a) = δ(q, a)
    hint: From some states no word leads to an accepting one.
