# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Zeros come in twos
topic: regexes
difficulty: medium
prompt: >-
  Give a regular expression for the binary words in which every block of 0s has length exactly 2
  and is followed by a 1.
kind: regex
alphabet: [0, 1]
language: {minus: [{every_run: {of: 0, length: 2}}, {ends_with: 0}]}
solutions:
  - '1*(001^+)*'
mistakes:
  - answer: '1*(001)*'
    hint: Several 1s may follow a pair of 0s.
accepts: [ε, 1, 0011001]
rejects: [00, 0001, 01]
