# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: No two 0s in a row
topic: regexes
difficulty: medium
prompt: Give a regular expression for the binary words without 00.
kind: regex
alphabet: [0, 1]
language: {not: {contains: 00}}
solutions:
  - '(0+ε)(1+10)*'
mistakes:
  - answer: '(1+10)*'
    hint: A word may begin with 0.
accepts: [0, 0101]
rejects: [00, 1001]
