# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Inserting a symbol
topic: operations
difficulty: medium
prompt: >-
  Let L = (00)*. Give a regular expression for the words that come from a word of L by inserting
  one 1 anywhere.
kind: regex
alphabet: [0, 1]
languages:
  L: {regex: '(00)*'}
language: {set: '{ x 1 y : x y in L }'}
solutions:
  - '(00)*(1+010)(00)*'
mistakes:
  - answer: '(00)*1(00)*'
    hint: The 1 may land inside a pair.
accepts: [1, 010]
rejects: [00, 01]
