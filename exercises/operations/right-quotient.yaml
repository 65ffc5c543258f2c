# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A quotient
topic: operations
difficulty: medium
prompt: >-
  Let L = a*ba*b and M = a*b. Give a regular expression for { x : xy is in L for some y in M }.
kind: regex
alphabet: [a, b]
languages:
  L: {regex: 'a*ba*b'}
  M: {regex: 'a*b'}
language: {set: '{ x : x y in L for some y in M }'}
solutions:
  - 'a*ba*'
mistakes:
  - answer: 'a*b'
    hint: The y need not take all of the last run of a.
accepts: [b, aba]
rejects: [ε, bb]
