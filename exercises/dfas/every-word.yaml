# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Every word
topic: dfas
difficulty: easy
prompt: Give a DFA for the language of all binary words.
kind: dfa
alphabet: [0, 1]
language: all-words
trivial: true
solutions:
  - |
    δ      0  1
    ->* q  q  q
mistakes:
  - answer: |
      δ      0  1
      ->  p  q  q
        * q  q  q
    hint: The empty word is a word too.
accepts: [ε, 01]
