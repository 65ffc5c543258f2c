# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Words that nothing extends
topic: closure-proofs
difficulty: hard
prompt: >-
  Show that if L is regular, so is the set of words in L that are not a proper prefix of a word in
  L. Build a DFA.
kind: construction
alphabet: [0, 1]
build: dfa
language: {set: '{ w in L : w x not in L for all x != ε }'}
solutions:
  - |
    Q' = Q
    s' = s
    F' = {q in F : δ*(q, w) ∉ F for all w in Σ+}
    δ'(q, a) = δ(q, a)
mistakes:
  - answer: |
      Q' = Q
      s' = s
      F' = {q in F : δ(q, b) ∉ F for all b in Σ}
      δ'(q, a) = δ(q, a)
    hint: The longer word may be longer by more than one symbol.
