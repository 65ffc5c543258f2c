# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Words with no shorter prefix
topic: closure-proofs
difficulty: medium
prompt: >-
  Show that if L is regular, so is the set of words in L that have no proper prefix in L. Build a
  DFA.
kind: construction
alphabet: [0, 1]
build: dfa
language: {minus: [L, {concat: [L, {length: {min: 1}}]}]}
solutions:
  - |
    Q' = Q ∪ {dead}
    s' = s
    F' = F
    δ'(q, a) = δ(q, a) if q in Q \ F
    δ'(q, a) = dead otherwise
mistakes:
  - answer: |
      Q' = Q ∪ {dead}
      s' = s
      F' = F
      δ'(q, a) = δ(q, a) if q in Q \ F or q = s
      δ'(q, a) = dead otherwise
    hint: The empty word is a proper prefix of every other word.
