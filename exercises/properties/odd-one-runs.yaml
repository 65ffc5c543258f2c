# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Runs of odd length
topic: properties
difficulty: medium
prompt: Give a DFA for the binary words in which every run of 1s has odd length.
kind: dfa
alphabet: [0, 1]
language: {every_run: {of: 1, length: {mod: 2, is: 1}}}
solutions:
  - |
    δ         0    1
    ->* out   out  odd
      * odd   out  even
        even  -    odd
mistakes:
  - answer: |
      δ        0    1
      ->* out  out  odd
        * odd  out  out
    hint: A run of even length may not end.
accepts: [ε, 1, 11101]
rejects: [11, 0110]
