# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Alternating symbols
topic: regexes
difficulty: medium
prompt: Give a regular expression for the binary words in which no two neighbours are equal.
kind: regex
alphabet: [0, 1]
language: {not: {any: [{contains: 00}, {contains: 11}]}}
solutions:
  - '(ε+1)(01)*(ε+0)'
  - '(01)*+(10)*+0(10)*+1(01)*'
mistakes:
  - answer: '(01)*'
    hint: A word may start with either symbol and end with either.
accepts: [ε, 1, 010]
rejects: [00, 0110]
