# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Square roots
topic: operations
difficulty: hard
prompt: >-
  Let L be the words that contain ab. Give a regular expression for { w : ww is in L }.
kind: regex
alphabet: [a, b]
languages:
  L: {contains: ab}
language: {set: '{ w : w w in L }'}
solutions:
  - 'Σ*(ab+ba)Σ*'
mistakes:
  - answer: 'Σ*abΣ*'
    hint: The ab may lie across the two copies.
accepts: [ba]
rejects: [aa]
