# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A mirror with a mark
topic: classify
difficulty: easy
prompt: Is { w c w^R | w ∈ {a,b}* } regular? Show it.
kind: classify
alphabet: [a, b, c]
language: {set: '{ w c w^R | w in {a,b}* }'}
solutions:
  - {word: a^p c a^p, i: 0}
mistakes:
  - answer: c + a(a+b)*c(a+b)*a + b(a+b)*c(a+b)*b
    hint: Every symbol must be mirrored, not just the first.
accepts: [c, abcba]
rejects: [abcab, aa]
