# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Deleting a symbol
topic: operations
difficulty: medium
prompt: >-
  Let L = (01)*. Give a regular expression for the words that come from a word of L by deleting
  exactly one symbol.
kind: regex
alphabet: [0, 1]
languages:
  L: {regex: '(01)*'}
language: {set: '{ x y : x a y in L for some a in Σ }'}
solutions:
  - '(01)*(0+1)(01)*'
mistakes:
  - answer: '(01)*(ε+0+1)(01)*'
    hint: One symbol must go.
accepts: [0, 011]
rejects: [ε, 01]
