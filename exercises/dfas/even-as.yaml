# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: An even number of a's
topic: dfas
difficulty: easy
prompt: Give a DFA for the words with an even number of a's.
kind: dfa
alphabet: [a, b]
language: {count: {of: a, mod: 2, is: 0}}
solutions:
  - |
    δ         a     b
    ->* even  odd   even
        odd   even  odd
mistakes:
  - answer: |
      δ         a     b
      ->  even  odd   even
        * odd   even  odd
    hint: Zero is an even number.
accepts: [ε, b, aba]
rejects: [a, bab]
