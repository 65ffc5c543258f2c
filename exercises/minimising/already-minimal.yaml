# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Nothing to merge
topic: minimising
difficulty: medium
prompt: Find the equivalent states of this DFA.
kind: minimize
alphabet: [0, 1]
language:
  automaton: |
    δ       0   1
    ->* r0  r0  r1
        r1  r2  r0
        r2  r1  r2
solutions:
  - '{r0} {r1} {r2}'
mistakes:
  - answer: '{r0} {r1,r2}'
    hint: Try the suffix 1.
