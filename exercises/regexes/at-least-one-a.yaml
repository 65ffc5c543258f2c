# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: At least one a
topic: regexes
difficulty: easy
prompt: Give a regular expression for the words that have an a.
kind: regex
alphabet: [a, b]
language: {count: {of: a, min: 1}}
solutions:
  - 'b*a(a+b)*'
mistakes:
  - answer: 'b*ab*'
    hint: There may be more than one a.
accepts: [a, bab, aa]
rejects: [ε, bb]
