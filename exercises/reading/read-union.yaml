# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The union of finite languages
topic: reading
difficulty: easy
prompt: Give words that are in {001, 10, 111} ∪ {ε, 001}, and words that are not.
kind: words
alphabet: [0, 1]
language: {any: [{words: [001, 10, 111]}, {words: [ε, 001]}]}
solutions:
  - |
    in: ε, 111
    out: 0, 10001
mistakes:
  - answer: |
      in: 10, 10001
      out: 0, 1
    hint: A union joins no words together.
accepts: [ε, 001]
rejects: [10001]
