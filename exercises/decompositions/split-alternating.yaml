# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Pumping alternating symbols
topic: decompositions
difficulty: medium
prompt: >-
  The language of words in which no two neighbours are equal is regular. Split w into xyz with
  |y| > 0 and |xy| ≤ p so that xyⁱz is in the language for every i.
kind: decomposition
alphabet: [0, 1]
language: alternating
word: 01010
p: 3
solutions:
  - {x: 0, y: 10, z: 10}
mistakes:
  - answer: {x: ε, y: 0, z: 1010}
    hint: Two copies of y stand side by side when i = 2.
accepts: [010]
rejects: [00]
