# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Pumping a multiple of 3
topic: decompositions
difficulty: medium
prompt: >-
  The language of binary multiples of 3 is regular. Split w into xyz with |y| > 0 and |xy| ≤ p
  so that xyⁱz is in the language for every i.
kind: decomposition
alphabet: [0, 1]
language: binary-multiple-of-3
word: 10101
p: 3
solutions:
  - {x: 10, y: 1, z: 01}
mistakes:
  - answer: {x: 1, y: 0, z: 101}
    hint: Follow the word through the DFA, and find the first state that comes twice.
accepts: [11]
rejects: [10]
