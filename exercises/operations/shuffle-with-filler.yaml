# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Shuffling with a filler
topic: operations
difficulty: medium
prompt: Give a regular expression for the interleavings of a word of (ab)* with a word of c*.
kind: regex
alphabet: [a, b, c]
language: {shuffle: [{regex: '(ab)*'}, {regex: 'c*'}]}
solutions:
  - '(c+ac*b)*'
mistakes:
  - answer: '(c+ab)*'
    hint: A c may stand between an a and its b.
accepts: [accbc]
rejects: [ca]
