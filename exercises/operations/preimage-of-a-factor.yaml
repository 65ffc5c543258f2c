# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A preimage
topic: operations
difficulty: medium
prompt: >-
  Let h(a) = 01 and h(b) = 10. Give a regular expression for the words w for which h(w) contains
  11.
kind: regex
alphabet: [a, b]
language: {preimage: {of: {contains: 11}, map: {a: 01, b: 10}}}
solutions:
  - 'Σ*abΣ*'
mistakes:
  - answer: 'Σ*(ab+ba)Σ*'
    hint: Write out h(ba).
accepts: [ab, bab]
rejects: [ba, aa]
