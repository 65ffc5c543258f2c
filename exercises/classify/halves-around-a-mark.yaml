# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Halves around a mark
topic: classify
difficulty: easy
prompt: Is { u c v | u, v ∈ {a,b}* and |u| = |v| } regular? Show it.
kind: classify
alphabet: [a, b, c]
language: {set: '{ u c v | u, v in {a,b}*, |u| = |v| }'}
solutions:
  - {word: a^p c a^p, i: 2}
  - {fooling_set: a^n c, suffix: a^i}
mistakes:
  - answer: (a+b)*c(a+b)*
    hint: Nothing here ties the two lengths together.
accepts: [c, acb]
rejects: [ac, ab]
