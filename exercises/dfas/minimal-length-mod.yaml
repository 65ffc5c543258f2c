# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The smallest DFA for two lengths
topic: dfas
difficulty: medium
prompt: Give a minimal DFA for the words whose length leaves 1 or 3 when divided by 4.
kind: dfa
alphabet: [a]
language: {any: [{length: {mod: 4, is: 1}}, {length: {mod: 4, is: 3}}]}
max_states: minimal
solutions:
  - |
    δ         a
    ->  even  odd
      * odd   even
mistakes:
  - answer: |
      δ       a
      ->  r0  r1
        * r1  r2
          r2  r3
        * r3  r0
    hint: There is a simpler way to say which lengths these are.
accepts: [a, aaa]
rejects: [ε, aa]
