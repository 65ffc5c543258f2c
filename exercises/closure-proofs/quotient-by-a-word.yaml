# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Left quotient by a word
topic: closure-proofs
difficulty: easy
prompt: >-
  Show that if L is regular, so is { w : 01w is in L }. Build a DFA.
kind: construction
alphabet: [0, 1]
build: dfa
language: {set: '{ w : 01 w in L }'}
solutions:
  - |
    Q' = Q
    s' = δ(δ(s, 0), 1)
    F' = F
    δ'(q, a) = δ(q, a)
mistakes:
  - answer: |
      Q' = Q
      s' = δ(δ(s, 1), 0)
      F' = F
      δ'(q, a) = δ(q, a)
    hint: The inner δ reads first.
