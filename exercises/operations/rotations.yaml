# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Rotations
topic: operations
difficulty: medium
prompt: >-
  Let L = a*bb. Give a regular expression for { yx : xy is in L }.
kind: regex
alphabet: [a, b]
languages:
  L: {regex: 'a*bb'}
language: {set: '{ y x : x y in L }'}
solutions:
  - 'a*bba*+ba*b'
mistakes:
  - answer: 'a*bba*'
    hint: The cut may fall between the two b.
accepts: [bab, abba]
rejects: [abab]
