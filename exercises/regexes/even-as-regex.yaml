# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: An even number of a's
topic: regexes
difficulty: medium
prompt: Give a regular expression for the words with an even number of a's.
kind: regex
alphabet: [a, b]
language: even-as
solutions:
  - 'b*(ab*ab*)*'
mistakes:
  - answer: '(b*ab*ab*)*'
    hint: What about words that have b's and no a?
accepts: [ε, b, aba]
rejects: [a, baaa]
