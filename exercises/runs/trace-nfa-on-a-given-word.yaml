# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Running an NFA on {{w}}
topic: runs
difficulty: medium
vary:
  - {w: aabab, run: '{p,q} -> {p,r,s} -> {p,q,s} -> {p,q,r,s}'}
  - {w: aabba, run: '{p,q} -> {p,r,s} -> {p,q} -> {p,q}'}
  - {w: abaab, run: '{p,r,s} -> {p,q,s} -> {p,q} -> {p,r,s}'}
  - {w: ababa, run: '{p,r,s} -> {p,q,s} -> {p,q,r,s} -> {p,q,s}'}
  - {w: abbab, run: '{p,r,s} -> {p,q} -> {p,q} -> {p,r,s}'}
  - {w: abbba, run: '{p,r,s} -> {p,q} -> {p,r,s} -> {p,q,s}'}
prompt: Give the states that the automaton can be in at the start, and after each symbol of w.
kind: trace
alphabet: [a, b]
language:
  automaton: |
    δ      a      b
    ->  p  {p,q}  p
        q  -      {r,s}
        r  s      -
      * s  -      q
word: '{{w}}'
solutions:
  - '{p} -> {p,q} -> {{run}}'
mistakes:
  - answer: '{p} -> {q} -> {{run}}'
    hint: On an a, the state p has two moves. Keep the states that both of them reach.
