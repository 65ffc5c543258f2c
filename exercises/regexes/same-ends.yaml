# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Same first and last symbol
topic: regexes
difficulty: medium
prompt: >-
  Give a regular expression for the non-empty binary words that begin and end with the same
  symbol.
kind: regex
alphabet: [0, 1]
language:
  any:
    - all: [{starts_with: 0}, {ends_with: 0}]
    - all: [{starts_with: 1}, {ends_with: 1}]
solutions:
  - '0+1+0(0+1)*0+1(0+1)*1'
mistakes:
  - answer: '0(0+1)*0+1(0+1)*1'
    hint: The first symbol can be the last one too.
accepts: [0, 101]
rejects: [ε, 01]
