# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Exactly one end
topic: properties
difficulty: easy
prompt: >-
  Give a regular expression for the words that begin with a or end with a, but do not do both.
kind: regex
alphabet: [a, b]
language: {xor: [{starts_with: a}, {ends_with: a}]}
solutions:
  - 'aΣ*b+bΣ*a'
mistakes:
  - answer: 'aΣ*+Σ*a'
    hint: A word with a at both ends is out.
accepts: [ab, bba]
rejects: [ε, a, aba]
