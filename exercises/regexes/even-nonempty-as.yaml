# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Pairs of a's
topic: regexes
difficulty: easy
prompt: Give a regular expression for the words with an even number of a's, at least two.
kind: regex
alphabet: [a]
language: {length: {mod: 2, is: 0, min: 2}}
solutions:
  - 'aa(aa)*'
mistakes:
  - answer: '(aa)*'
    hint: The shortest word has two symbols.
accepts: [aa, aaaa]
rejects: [ε, aaa]
