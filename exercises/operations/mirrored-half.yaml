# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Half of a mirror
topic: operations
difficulty: hard
prompt: >-
  Let L be the words that contain aa. Give a regular expression for the words w for which w
  followed by its reverse is in L.
kind: regex
alphabet: [a, b]
languages:
  L: {contains: aa}
language: {set: '{ w : w w^R in L }'}
solutions:
  - 'Σ*aaΣ*+Σ*a'
mistakes:
  - answer: 'Σ*aaΣ*'
    hint: Look at the place where the two halves meet.
accepts: [a, aab]
rejects: [ab]
