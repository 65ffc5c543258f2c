# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: From 1 to 0
topic: dfas
difficulty: easy
prompt: Give a DFA for the binary words that begin with 1 and end with 0.
kind: dfa
alphabet: [0, 1]
language: {all: [{starts_with: 1}, {ends_with: 0}]}
solutions:
  - |
    δ          0     1
    ->  start  -     one
        one    zero  one
      * zero   zero  one
mistakes:
  - answer: |
      δ          0     1
      ->  start  -     one
          one    zero  one
        * zero   zero  zero
    hint: A later 1 spoils the ending again.
accepts: [10, 1010]
rejects: [0, 101]
