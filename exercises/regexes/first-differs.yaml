# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The first symbol is alone
topic: regexes
difficulty: medium
prompt: >-
  Give a regular expression for the non-empty binary words whose first symbol never occurs
  again.
kind: regex
alphabet: [0, 1]
language:
  any:
    - all: [{starts_with: 0}, {count: {of: 0, is: 1}}]
    - all: [{starts_with: 1}, {count: {of: 1, is: 1}}]
solutions:
  - '01*+10*'
mistakes:
  - answer: '(01)*+(10)*'
    hint: Only the second symbol repeats.
accepts: [0, 011, 100]
rejects: [ε, 010]
