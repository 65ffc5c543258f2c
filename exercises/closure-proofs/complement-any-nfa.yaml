# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The complement of any NFA
topic: closure-proofs
difficulty: hard
prompt: >-
  An NFA for L is given. Build an automaton for the complement of L.
kind: construction
alphabet: [0, 1]
given: [nfa]
language: {not: L}
solutions:
  - |
    Q' = P(Q)
    s' = E(s)
    F' = {X ⊆ Q : X ∩ F = ∅}
    δ'(X, a) = δ*(X, a)
mistakes:
  - answer: |
      Q' = Q
      s' = s
      F' = Q \ F
      δ'(q, a) = δ(q, a) for a in Σ ∪ {ε}
    hint: A word can have an accepting run and a rejecting one, or no run at all.
