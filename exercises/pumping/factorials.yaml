# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Factorial lengths
topic: pumping
difficulty: hard
prompt: Use the pumping lemma to show that { a^(n!) | n ≥ 1 } is not regular.
kind: nonregular
method: pumping
alphabet: [a]
language: {set: '{ a^(n!) | n >= 1 }'}
solutions:
  - {word: a^(p!), i: 2}
mistakes:
  - answer: {word: a^p, i: 2}
    hint: Most p are not factorials.
accepts: [a, aaaaaa]
rejects: [ε, aaa]
