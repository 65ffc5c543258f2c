# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Concatenating finite languages
topic: reading
difficulty: easy
prompt: Give words that are in {001, 10, 111}{ε, 001}, and words that are not.
kind: words
alphabet: [0, 1]
language: {concat: [{words: [001, 10, 111]}, {words: [ε, 001]}]}
solutions:
  - |
    in: 10, 111001
    out: ε, 001111
mistakes:
  - answer: |
      in: 10, 00110
      out: ε, 1
    hint: The word from the first language comes first.
accepts: [001, 10001]
rejects: [ε, 00110]
