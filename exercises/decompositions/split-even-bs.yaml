# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Pumping an even number of b's
topic: decompositions
difficulty: easy
prompt: >-
  The language of words with an even number of b's is regular. Split w into xyz with |y| > 0 and
  |xy| ≤ p so that xyⁱz is in the language for every i.
kind: decomposition
alphabet: [a, b]
language: even-bs
word: bbabb
p: 2
solutions:
  - {x: ε, y: bb, z: abb}
mistakes:
  - answer: {x: ε, y: b, z: babb}
    hint: Each copy of y must keep the number of b's even.
accepts: [ε, bab]
rejects: [b]
