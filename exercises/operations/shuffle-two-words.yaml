# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Shuffling two words
topic: operations
difficulty: easy
prompt: Give a regular expression for the words that interleave ab with c.
kind: regex
alphabet: [a, b, c]
language: {shuffle: [{words: [ab]}, {words: [c]}]}
solutions:
  - 'cab+acb+abc'
mistakes:
  - answer: 'cab+abc'
    hint: The c may also come in the middle.
accepts: [acb]
rejects: [bac]
