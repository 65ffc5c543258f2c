# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The complement of any DFA
topic: closure-proofs
difficulty: easy
prompt: >-
  Show that if L is regular, so is its complement. Build a DFA.
kind: construction
alphabet: [0, 1]
build: dfa
language: {not: L}
solutions:
  - |
    Q' = Q
    s' = s
    F' = Q \ F
    δ'(q, a) = δ(q, a)
mistakes:
  - answer: |
      Q' = Q
      s' = s
      F' = Q \ {s}
      δ'(q, a) = δ(q, a)
    hint: Which states accept has nothing to do with which one is the start.
