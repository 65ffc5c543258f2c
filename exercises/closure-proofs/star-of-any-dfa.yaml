# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Star
topic: closure-proofs
difficulty: medium
prompt: >-
  Show that if L is regular, so is L*.
kind: construction
alphabet: [0, 1]
language: {star: L}
solutions:
  - |
    Q' = Q ∪ {new}
    s' = new
    F' = F ∪ {new}
    δ'(new, ε) = {s}
    δ'(q, ε) = {s} if q in F
    δ'(q, a) = {δ(q, a)}
mistakes:
  - answer: |
      Q' = Q
      s' = s
      F' = F ∪ {s}
      δ'(q, ε) = {s} if q in F
      δ'(q, a) = {δ(q, a)}
    hint: The old start state can be entered again in the middle of a word.
