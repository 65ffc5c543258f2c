# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Every third from the end
topic: properties
difficulty: hard
prompt: >-
  Give a regular expression for the words whose 3rd, 6th, 9th and so on symbols from the end are
  all a, as far as the word goes.
kind: regex
alphabet: [a, b]
language: {symbol_at: {position: -3, mod: 3, is: a}}
solutions:
  - '(ε+Σ+ΣΣ)(aΣΣ)*'
mistakes:
  - answer: '(aΣΣ)*'
    hint: The length need not be a multiple of 3.
accepts: [bb, babb]
rejects: [baa]
