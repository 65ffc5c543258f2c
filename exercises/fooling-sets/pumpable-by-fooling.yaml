# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Pumpable, but not regular
topic: fooling-sets
difficulty: hard
prompt: >-
  Every word of L = { a^i b^j c^k | i ≠ 1 or j = k } with two or more symbols can be pumped, so
  the pumping lemma cannot show that L is not regular. Show it with a fooling set.
kind: nonregular
method: fooling-set
alphabet: [a, b, c]
language: {set: '{ a^i b^j c^k | i != 1 or j = k }'}
solutions:
  - {fooling_set: a b^n, suffix: c^i}
mistakes:
  - answer: {fooling_set: b^n, suffix: c^i}
    hint: Without exactly one a, the b's and c's need not match.
accepts: [abc, bbc, aab]
rejects: [ab, abcc]
