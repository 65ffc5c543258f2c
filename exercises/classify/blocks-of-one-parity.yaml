# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Blocks of one parity
topic: classify
difficulty: easy
prompt: Is { a^n b^m | n + m is even } regular? Show it.
kind: classify
alphabet: [a, b]
language: {set: '{ a^n b^m | n + m is even }'}
equals: {regex: '(aa)*(ε+ab)(bb)*'}
solutions:
  - (aa)*(bb)* + a(aa)*b(bb)*
mistakes:
  - answer: {word: a^p b^p, i: 2}
    hint: The opponent may choose a y of even length.
accepts: [ab, aabb]
rejects: [a, abb]
