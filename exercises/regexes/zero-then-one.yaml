# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Every 0 is followed by a 1
topic: regexes
difficulty: medium
prompt: Give a regular expression for the binary words in which a 1 comes directly after every 0.
kind: regex
alphabet: [0, 1]
language: {not: {any: [{contains: 00}, {ends_with: 0}]}}
solutions:
  - '(1+01)*'
mistakes:
  - answer: '(01^+)*'
    hint: A word may begin with 1.
accepts: [ε, 1, 011]
rejects: [0, 001]
