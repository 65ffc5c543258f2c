# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The complement of a partial DFA
topic: closure
difficulty: medium
prompt: >-
  A DFA starts in p and accepts in q. Its only transitions are p to q on a, and q to q on b.
  Give a DFA for the complement of its language.
kind: dfa
alphabet: [a, b]
language: {not: {all: [{starts_with: a}, {count: {of: a, is: 1}}]}}
solutions:
  - |
    δ         a     b
    ->* p     q     trap
        q     trap  q
      * trap  trap  trap
mistakes:
  - answer: |
      δ      a  b
      ->* p  q  -
          q  -  q
    hint: Draw the trap state before you swap.
accepts: [ε, b, aba]
rejects: [a, abb]
