# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Every other position
topic: properties
difficulty: easy
prompt: >-
  Give a regular expression for the binary words that have a 1 in each odd position. The first
  position is odd.
kind: regex
alphabet: [0, 1]
language: {symbol_at: {position: 1, mod: 2, is: 1}}
solutions:
  - '(1(0+1))*(ε+1)'
mistakes:
  - answer: '(1(0+1))*'
    hint: The word may end at an odd position.
accepts: [ε, 1, 1011]
rejects: [0, 110]
