# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Subsequences
topic: closure-proofs
difficulty: easy
prompt: >-
  Show that if L is regular, so is the set of words that come from a word of L by deleting any of
  its symbols.
kind: construction
alphabet: [0, 1]
language:
  image:
    of: L
    transducer: |
      δ     0           1
      -> p  {p/0, p/ε}  {p/1, p/ε}
solutions:
  - |
    Q' = Q
    s' = s
    F' = F
    δ'(q, a) = {δ(q, a)}
    δ'(q, ε) = {δ(q, b) : b in Σ}
mistakes:
  - answer: |
      Q' = Q
      s' = s
      F' = F
      δ'(q, a) = {δ(q, a)}
      δ'(q, a) = {q}
    hint: Staying put inserts a symbol. To delete one, move without reading it.
