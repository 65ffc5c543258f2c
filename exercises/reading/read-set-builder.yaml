# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Reading set-builder notation
topic: reading
difficulty: medium
prompt: Give words that are in { a^n b^m | n > m }, and words that are not.
kind: words
alphabet: [a, b]
language: {set: '{ a^n b^m | n > m }'}
solutions:
  - |
    in: a, aaab
    out: ab, ba
mistakes:
  - answer: |
      in: aab, aba
      out: ab, b
    hint: All the a's come first.
accepts: [a, aab]
rejects: [ε, aba]
