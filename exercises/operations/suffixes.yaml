# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Suffixes
topic: operations
difficulty: easy
prompt: Give a regular expression for the suffixes of the words of a(ba)*c.
kind: regex
alphabet: [a, b, c]
languages:
  L: {regex: 'a(ba)*c'}
language: {set: '{ y : x y in L }'}
solutions:
  - 'ε+(ε+a)(ba)*c'
mistakes:
  - answer: '(ε+a)(ba)*c'
    hint: Every word has the empty suffix.
accepts: [ε, bac]
rejects: [bc]
