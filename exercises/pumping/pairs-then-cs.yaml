# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Pairs, then c's
topic: pumping
difficulty: medium
prompt: Use the pumping lemma to show that { (ab)^n c^n | n ≥ 0 } is not regular.
kind: nonregular
method: pumping
alphabet: [a, b, c]
language: {set: '{ (ab)^n c^n | n >= 0 }'}
solutions:
  - {word: (ab)^p c^p, i: 2}
mistakes:
  - answer: {word: ab^p c^p, i: 2}
    hint: Without brackets, the exponent applies to the b alone.
accepts: [ε, ababcc]
rejects: [abcc]
