# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: An odd number of b's
topic: dfas
difficulty: easy
prompt: Give a DFA for the words with an odd number of b's.
kind: dfa
alphabet: [a, b]
language: {count: {of: b, mod: 2, is: 1}}
solutions:
  - |
    δ         a     b
    ->  even  even  odd
      * odd   odd   even
mistakes:
  - answer: |
      δ         a     b
      ->  even  even  odd
        * odd   odd   odd
    hint: A second b makes the count even again.
accepts: [b, aba]
rejects: [ε, bb]
