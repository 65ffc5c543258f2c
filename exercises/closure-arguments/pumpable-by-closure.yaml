# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Pumpable, but not regular
topic: closure-arguments
difficulty: hard
prompt: >-
  Every word of L = { a^i b^j c^k | i ≠ 1 or j = k } with two or more symbols can be pumped, so
  the pumping lemma cannot show that L is not regular. Show it with closure properties.
kind: nonregular
method: closure
alphabet: [a, b, c]
language: {set: '{ a^i b^j c^k | i != 1 or j = k }'}
solutions:
  - {closure: [{intersect: ab*c*}, {map: {a: ε}}], gives: '{ b^n c^n }'}
  - {closure: [{intersect: ab*c*}], gives: '{ a b^n c^n }', word: a b^p c^p, i: 2}
mistakes:
  - answer: {closure: [{map: {a: ε}}], gives: '{ b^n c^n }'}
    hint: First keep only the words with exactly one a.
accepts: [abc, bbc, aab]
rejects: [ab, abcc]
