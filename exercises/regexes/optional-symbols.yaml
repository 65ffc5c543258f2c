# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Two optional symbols
topic: regexes
difficulty: easy
prompt: >-
  Give a regular expression for the language {ε, 0, 1, 01}, with only one 0 and one 1 if you
  can.
kind: regex
alphabet: [0, 1]
language: {words: [ε, 0, 1, 01]}
solutions:
  - '(0+ε)(1+ε)'
mistakes:
  - answer: '0+1+01'
    hint: One of the four words has no symbols.
accepts: [ε, 01]
rejects: [10, 00]
