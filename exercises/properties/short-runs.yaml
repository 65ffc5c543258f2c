# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: No long runs
topic: properties
difficulty: medium
prompt: >-
  Give a regular expression for the words in which no run of either letter is longer than 2.
kind: regex
alphabet: [a, b]
language:
  all:
    - every_run: {of: a, length: {max: 2}}
    - every_run: {of: b, length: {max: 2}}
solutions:
  - '(ε+b+bb)((a+aa)(b+bb))*(ε+a+aa)'
mistakes:
  - answer: '(a+aa+b+bb)*'
    hint: Two short runs of one letter make a long one when they touch.
accepts: [ε, aabba]
rejects: [aaa, abbb]
