# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Prefixes
topic: operations
difficulty: easy
prompt: Give a regular expression for the prefixes of the words of (abb)*.
kind: regex
alphabet: [a, b]
languages:
  L: {regex: '(abb)*'}
language: {set: '{ x : x y in L }'}
solutions:
  - '(abb)*(ε+a+ab)'
mistakes:
  - answer: '(abb)*+a+ab'
    hint: Only the last block may be cut short, but it need not be the first.
accepts: [abba]
rejects: [b]
