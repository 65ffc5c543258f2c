# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: No b before an a
topic: regexes
difficulty: easy
prompt: Give a regular expression for the words in which no b stands anywhere before an a.
kind: regex
alphabet: [a, b]
language: {not: {concat: [{contains: b}, {contains: a}]}}
solutions:
  - 'a*b*'
mistakes:
  - answer: '(ab)*'
    hint: All the a's come first.
accepts: [ε, aab]
rejects: [ba, aba]
