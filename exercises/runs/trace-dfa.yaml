# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Running a DFA
topic: runs
difficulty: easy
prompt: Give the states that the automaton can be in at the start, and after each symbol of w.
kind: trace
alphabet: [0, 1]
language:
  automaton: |
    δ       0   1
    ->* r0  r0  r1
        r1  r2  r0
        r2  r1  r2
word: 1001
solutions:
  - 'r0, r1, r2, r1, r0'
mistakes:
  - answer: 'r0, r1, r1, r1, r0'
    hint: Read the second symbol again, from r1.
