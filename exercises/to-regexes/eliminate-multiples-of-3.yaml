# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Multiples of 3
topic: to-regexes
difficulty: hard
prompt: Find a regex for this automaton by removing its states one by one.
kind: elimination
alphabet: [0, 1]
language:
  automaton: |
    δ       0   1
    ->* r0  r0  r1
        r1  r2  r0
        r2  r1  r2
solutions:
  - |
    remove r2
      r1 -> r1: 01*0
    remove r1
      r0 -> r0: 0 + 1(01*0)*1
    remove r0
    regex: (0 + 1(01*0)*1)*
mistakes:
  - answer: |
      remove r2
        r1 -> r1: 01*0
      remove r1
        r0 -> r0: 0 + 101*01
      remove r0
      regex: (0 + 101*01)*
    hint: The loop on r1 may be taken any number of times.
