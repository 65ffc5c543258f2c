# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Every other symbol
topic: closure-proofs
difficulty: medium
prompt: >-
  Keep the 2nd, 4th, 6th, ... symbols of each word of L, whatever its length. Show that if L is
  regular, so is the result.
kind: construction
alphabet: [0, 1]
language:
  image:
    of: L
    transducer: |
      δ        0       1
      -> drop  keep/ε  keep/ε
         keep  drop/0  drop/1
solutions:
  - |
    Q' = Q
    s' = s
    F' = F ∪ {q in Q : δ(q, b) in F for some b in Σ}
    δ'(q, a) = {δ(δ(q, b), a) : b in Σ}
mistakes:
  - answer: |
      Q' = Q
      s' = s
      F' = F
      δ'(q, a) = {δ(δ(q, b), a) : b in Σ}
    hint: A word of odd length ends in a symbol that is dropped.
