# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Blocks close in length
topic: classify
difficulty: medium
prompt: Is { a^n b^m | n and m differ by at most 2 } regular? Show it.
kind: classify
alphabet: [a, b]
language: {set: '{ a^n b^m : |n - m| <= 2 }'}
solutions:
  - {word: a^(p+2) b^p, i: 2}
mistakes:
  - answer: {word: a^p b^p, i: 2}
    hint: One more a still leaves the blocks close.
accepts: [aa, abbb]
rejects: [aaa, ba]
