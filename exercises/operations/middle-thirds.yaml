# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Middle thirds
topic: operations
difficulty: hard
prompt: >-
  Let L = (ab)*. Give a regular expression for { y : xyz is in L for some x and z as long as y
  }.
kind: regex
alphabet: [a, b]
languages:
  L: {regex: '(ab)*'}
language: {set: '{ y : x y z in L and |x| = |y| = |z| }'}
solutions:
  - '(ab)*'
mistakes:
  - answer: '(ab)*+b(ab)*'
    hint: Three pieces of odd length make a word of odd length.
accepts: [ε, ab]
rejects: [b, ba]
