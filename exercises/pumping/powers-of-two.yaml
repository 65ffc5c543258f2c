# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Lengths that are powers of 2
topic: pumping
difficulty: hard
prompt: Use the pumping lemma to show that { a^(2^n) | n ≥ 0 } is not regular.
kind: nonregular
method: pumping
alphabet: [a]
language: {set: '{ a^(2^n) | n >= 0 }'}
solutions:
  - {word: a^(2^p), i: 2}
mistakes:
  - answer: {word: a^(2p), i: 2}
    hint: 2p is not the same as 2 to the power p.
accepts: [a, aaaa]
rejects: [ε, aaaaaa]
