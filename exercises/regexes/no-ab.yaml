# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: No ab
topic: regexes
difficulty: easy
prompt: Give a regular expression for the words in which ab does not occur.
kind: regex
alphabet: [a, b]
language: {not: {contains: ab}}
solutions:
  - 'b*a*'
mistakes:
  - answer: 'a*b*'
    hint: Once an a has come, what may follow?
accepts: [ε, bba]
rejects: [ab, bab]
