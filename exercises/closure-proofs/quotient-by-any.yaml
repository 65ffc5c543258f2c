# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Right quotient
topic: closure-proofs
difficulty: medium
prompt: >-
  Show that if L1 and L2 are regular, so is { x : xy is in L1 for some y in L2 }. Build a DFA.
kind: construction
alphabet: [0, 1]
given: [dfa, dfa]
build: dfa
language: {set: '{ x : x y in L1 and y in L2 }'}
solutions:
  - |
    Q' = Q1
    s' = s1
    F' = {q in Q1 : exists w in Σ* such that δ1*(q, w) in F1 and δ2*(s2, w) in F2}
    δ'(q, a) = δ1(q, a)
mistakes:
  - answer: |
      Q' = Q1
      s' = s1
      F' = {q in Q1 : exists w in Σ* such that δ1*(q, w) in F1}
      δ'(q, a) = δ1(q, a)
    hint: The rest of the word must be in L2.
