# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Pumping before an ending
topic: decompositions
difficulty: easy
prompt: >-
  The language of words that end in 01 is regular. Split w into xyz with |y| > 0 and |xy| ≤ p so
  that xyⁱz is in the language for every i.
kind: decomposition
alphabet: [0, 1]
language: {ends_with: 01}
word: 1001
p: 3
solutions:
  - {x: ε, y: 1, z: 001}
mistakes:
  - answer: {x: 1, y: 00, z: 1}
    hint: Try i = 0.
accepts: [01]
rejects: [10]
