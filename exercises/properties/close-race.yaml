# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A close race
topic: properties
difficulty: medium
prompt: >-
  Give a regular expression for the words in each of whose prefixes the numbers of a and b
  differ by at most 1.
kind: regex
alphabet: [a, b]
language: {every_prefix: {set: '{ w : |#a(w) - #b(w)| <= 1 }'}}
solutions:
  - '(ab+ba)*(ε+a+b)'
mistakes:
  - answer: '(ab)*(ε+a)+(ba)*(ε+b)'
    hint: The lead may change hands.
accepts: [abba, b]
rejects: [aabb]
