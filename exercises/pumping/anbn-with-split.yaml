# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The same, with the split written out
topic: pumping
difficulty: medium
prompt: >-
  Use the pumping lemma to show that { 0^n 1^n | n ≥ 0 } is not regular. Write x, y and z so
  that every legal split is covered.
kind: nonregular
method: pumping
alphabet: [0, 1]
language: {set: '{ 0^n 1^n | n >= 0 }'}
require_split: true
solutions:
  - {word: 0^p 1^p, i: 2, x: 0^k, y: 0^m, z: 0^(p-k-m) 1^p, where: m > 0 and k + m <= p}
mistakes:
  - answer: {word: 0^p 1^p, i: 2, x: ε, y: 0^m, z: 0^(p-m) 1^p, where: 0 < m <= p}
    hint: Nothing says that y starts at the first symbol.
accepts: [ε, 01]
rejects: [10]
