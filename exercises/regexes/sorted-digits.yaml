# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Digits in order
topic: regexes
difficulty: easy
prompt: Give a regular expression for the words whose digits never go down.
kind: regex
alphabet: [0, 1, 2]
language: {not: {any: [{contains: 10}, {contains: 20}, {contains: 21}]}}
solutions:
  - '0*1*2*'
mistakes:
  - answer: '(012)*'
    hint: Each digit repeats on its own.
accepts: [ε, 0022, 1]
rejects: [10, 0121]
