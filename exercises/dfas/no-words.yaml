# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The empty language
topic: dfas
difficulty: easy
prompt: Give a DFA for the language that has no words.
kind: dfa
alphabet: [0, 1]
language: empty
trivial: true
solutions:
  - |
    δ      0  1
    ->  q  q  q
mistakes:
  - answer: |
      δ      0  1
      ->* q  -  -
    hint: The empty language does not even hold ε.
rejects: [ε, 0]
