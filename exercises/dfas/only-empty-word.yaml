# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Only the empty word
topic: dfas
difficulty: easy
prompt: Give a DFA for the language {ε}.
kind: dfa
alphabet: [0, 1]
language: {words: [ε]}
complete: true
solutions:
  - |
    δ          0     1
    ->* start  dead  dead
        dead   dead  dead
mistakes:
  - answer: |
      δ      0  1
      ->  q  q  q
    hint: The language has one word.
accepts: [ε]
rejects: [0, 1]
