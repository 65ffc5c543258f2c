# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: An image that erases
topic: operations
difficulty: medium
prompt: >-
  Let h(0) = 00 and h(1) = ε. Give a regular expression for h(L), where L holds the binary words
  with an odd number of 0s.
kind: regex
alphabet: [0, 1]
language: {image: {of: odd-zeros, map: {0: 00, 1: ε}}}
solutions:
  - '00(0000)*'
mistakes:
  - answer: '(00)*'
    hint: Count the 0s before they are doubled.
accepts: [00, 000000]
rejects: [ε, 0000]
