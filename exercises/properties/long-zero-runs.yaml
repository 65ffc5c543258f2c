# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Long runs of 0s
topic: properties
difficulty: easy
prompt: >-
  Give a regular expression for the binary words in which every run of 0s has length at least 3.
kind: regex
alphabet: [0, 1]
language: {every_run: {of: 0, length: {min: 3}}}
solutions:
  - '(1+0000*)*'
mistakes:
  - answer: '(1+000)*'
    hint: A run may have any length from 3 on.
accepts: [ε, 1, 0000, 10001]
rejects: [00, 00010]
