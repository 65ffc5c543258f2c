# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A buffer for two
topic: properties
difficulty: medium
prompt: >-
  A 0 puts an item into a buffer and a 1 takes one out. The buffer starts empty and holds two
  items. Give a DFA for the words that never overfill it or take from it when it is empty.
kind: dfa
alphabet: [0, 1]
language: {every_prefix: {set: '{ w : 0 <= #0(w) - #1(w) <= 2 }'}}
solutions:
  - |
    δ         0    1
    ->* none  one  -
      * one   two  none
      * two   -    one
mistakes:
  - answer: |
      δ         0    1
      ->* none  one  -
          one   two  none
          two   -    one
    hint: The buffer need not be empty at the end.
accepts: [ε, 00, 00101]
rejects: [1, 000, 0110]
