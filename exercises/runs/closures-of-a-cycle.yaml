# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Closures around a cycle
topic: runs
difficulty: medium
prompt: Give the ε-closure of each state.
kind: epsilon-closure
alphabet: [a, b]
language:
  automaton: |
    δ      a  b  ε
    ->  p  -  r  q
        q  q  -  r
      * r  -  s  p
        s  p  -  -
solutions:
  - |
    p: {p, q, r}
    q: {p, q, r}
    r: {p, q, r}
    s: {s}
mistakes:
  - answer: |
      p: {p, q, r}
      q: {p, q, r}
      r: {p, q, r}
      s: ∅
    hint: Every state is in its own closure.
