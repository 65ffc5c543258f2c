# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: An a and a b
topic: regexes
difficulty: medium
prompt: Give a regular expression for the words with at least one a and at least one b.
kind: regex
alphabet: [a, b, c]
language: {all: [{contains: a}, {contains: b}]}
solutions:
  - 'Σ*aΣ*bΣ*+Σ*bΣ*aΣ*'
mistakes:
  - answer: 'Σ*aΣ*bΣ*'
    hint: The b may come first.
accepts: [ab, bca]
rejects: [ac, bb]
