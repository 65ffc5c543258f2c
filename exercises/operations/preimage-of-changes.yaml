# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Marking changes
topic: operations
difficulty: hard
prompt: >-
  A machine reads a binary word. It writes 1 for each symbol that differs from the one before,
  and 0 for any other. The first symbol is compared with 0. Give a DFA for the words on which it
  writes an even number of 1s.
kind: dfa
alphabet: [0, 1]
language:
  preimage:
    of: even-ones
    transducer: |
      δ         0      1
      ->  low   low/0  high/1
          high  low/1  high/0
solutions:
  - |
    δ         0    1
    ->* low   low  high
        high  low  high
mistakes:
  - answer: |
      δ         0     1
      ->* even  even  odd
          odd   odd   even
    hint: Count the changes, and not the 1s that are read.
accepts: [ε, 110]
rejects: [11]
