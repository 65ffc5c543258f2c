# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Exactly one even count
topic: properties
difficulty: medium
prompt: >-
  Give a DFA for the words in which exactly one of the two letters occurs an even number of
  times. Use as few states as you can.
kind: dfa
alphabet: [a, b]
language: {xor: [even-as, even-bs]}
max_states: minimal
solutions:
  - |
    δ         a     b
    ->  even  odd   odd
      * odd   even  even
mistakes:
  - answer: |
      δ       a   b
      ->  ee  oe  eo
        * oe  ee  oo
        * eo  oo  ee
          oo  eo  oe
    hint: What does the condition say about the length?
accepts: [a, abb]
rejects: [ε, ab]
