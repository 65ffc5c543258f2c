# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Prime lengths
topic: pumping
difficulty: hard
prompt: >-
  Use the pumping lemma to show that { a^n | n is prime } is not regular. Your word may use a
  prime q ≥ p.
kind: nonregular
method: pumping
alphabet: [a]
language: {set: '{ a^n | n is prime }'}
solutions:
  - {word: a^q, i: q + 1, q: a prime >= p}
mistakes:
  - answer: {word: a^q, i: 2, q: a prime >= p}
    hint: Choose i so that the new length has q as a factor.
accepts: [aa, aaaaa]
rejects: [a, aaaa]
