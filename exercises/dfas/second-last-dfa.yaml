# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The last symbol but one
topic: dfas
difficulty: hard
prompt: Give a DFA for the binary words whose last symbol but one is 1.
kind: dfa
alphabet: [0, 1]
language: {symbol_at: {position: -2, is: 1}}
solutions:
  - |
    δ        0    1
    ->  s00  s00  s01
        s01  s10  s11
      * s10  s00  s01
      * s11  s10  s11
mistakes:
  - answer: |
      δ        0    1
      ->  s00  s00  s01
          s01  s10  s11
        * s10  s00  s00
        * s11  s10  s11
    hint: Let each state remember the last two symbols.
accepts: [10, 011, 1010]
rejects: [1, 101]
