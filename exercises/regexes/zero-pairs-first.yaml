# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Every 00 before every 11
topic: regexes
difficulty: hard
prompt: Give a regular expression for the binary words in which no 00 comes after a 11.
kind: regex
alphabet: [0, 1]
language: {not: {concat: [{contains: 11}, {contains: 00}]}}
solutions:
  - '(0+10)*(1+10)*'
mistakes:
  - answer: '(0+10)*1*'
    hint: Single 0s may still come after a 11.
accepts: [0011, 0110]
rejects: [1100, 110100]
