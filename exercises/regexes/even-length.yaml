# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Even length
topic: regexes
difficulty: easy
prompt: Give a regular expression for the words of even length.
kind: regex
alphabet: [a, b]
language: {length: {mod: 2, is: 0}}
solutions:
  - '((a+b)(a+b))*'
mistakes:
  - answer: '(aa+bb)*'
    hint: The two symbols of a pair need not be the same.
accepts: [ε, ab]
rejects: [a, aba]
