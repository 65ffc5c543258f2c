# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: First halves
topic: operations
difficulty: hard
prompt: >-
  Let L = (aab)*. Give a regular expression for the first halves of the words of L that have
  even length.
kind: regex
alphabet: [a, b]
languages:
  L: {regex: '(aab)*'}
language: {set: '{ x : x y in L and |x| = |y| }'}
solutions:
  - '(aab)*'
mistakes:
  - answer: '(aab)*(ε+a+aa)'
    hint: Which lengths can such a word have?
accepts: [ε, aab]
rejects: [a, aaba]
