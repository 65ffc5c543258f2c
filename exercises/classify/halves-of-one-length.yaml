# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Halves of one length
topic: classify
difficulty: easy
prompt: Is { u v | u, v ∈ {a,b}* and |u| = |v| } regular? Show it.
kind: classify
alphabet: [a, b]
language: {set: '{ u v | |u| = |v| }'}
equals: {length: {mod: 2}}
solutions:
  - ((a+b)(a+b))*
mistakes:
  - answer: {word: a^p b^p, i: 2}
    hint: A word may be cut in the middle wherever its symbols change.
accepts: [ε, ab]
rejects: [a, aba]
