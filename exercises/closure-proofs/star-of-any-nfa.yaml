# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Star of an NFA
topic: closure-proofs
difficulty: medium
prompt: >-
  An NFA for L is given, which may have ε-moves. Build an NFA for L*.
kind: construction
alphabet: [0, 1]
given: [nfa]
language: {star: L}
solutions:
  - |
    Q' = Q ∪ {new}
    s' = new
    F' = {new}
    δ'(q, a) = δ(q, a) for q in Q, a in Σ ∪ {ε}
    δ'(new, ε) = {s}
    δ'(q, ε) = {new} if q in F
mistakes:
  - answer: |
      Q' = Q ∪ {new}
      s' = new
      F' = {new}
      δ'(q, a) = δ(q, a) for q in Q, a in Σ
      δ'(new, ε) = {s}
      δ'(q, ε) = {new} if q in F
    hint: The given ε-moves must be kept too.
