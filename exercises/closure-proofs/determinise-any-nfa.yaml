# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The subset construction
topic: closure-proofs
difficulty: medium
prompt: >-
  An NFA for L is given, which may have ε-moves. Build a DFA for L.
kind: construction
alphabet: [0, 1]
given: [nfa]
build: dfa
language: L
solutions:
  - |
    Q' = P(Q)
    s' = E(s)
    F' = {X in Q' : X ∩ F ≠ ∅}
    δ'(X, a) = E({p : q in X, p in δ(q, a)})
  - |
    $Q' = 2^Q$, $s' = \hat\delta(s, \varepsilon)$, $F' = \{ X \subseteq Q \mid X \cap F \neq \emptyset \}$
    \[ \delta'(X, a) = \bigcup_{q \in X} \hat\delta(q, a) \]
mistakes:
  - answer: |
      Q' = P(Q)
      s' = {s}
      F' = {X in Q' : X ∩ F ≠ ∅}
      δ'(X, a) = E({p : q in X, p in δ(q, a)})
    hint: The NFA may take ε-moves before it reads anything.
