# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Square lengths
topic: pumping
difficulty: hard
prompt: Use the pumping lemma to show that { 1^(n^2) | n ≥ 0 } is not regular.
kind: nonregular
method: pumping
alphabet: [1]
language: {set: '{ 1^(n^2) | n >= 0 }'}
solutions:
  - {word: 1^(p^2), i: 2}
mistakes:
  - answer: {word: 1^p, i: 2}
    hint: The length must be a square whatever p is.
accepts: [ε, 1111]
rejects: [11]
