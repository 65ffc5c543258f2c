# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Merge two blocks
topic: closure-arguments
difficulty: medium
prompt: Use closure properties to show that { a^n b^m c^(n+m) | n, m ≥ 0 } is not regular.
kind: nonregular
method: closure
alphabet: [a, b, c]
language: {set: '{ a^n b^m c^(n+m) | n, m >= 0 }'}
solutions:
  - {closure: [{map: {b: a}}], gives: '{ a^n c^n }'}
mistakes:
  - answer: {closure: [{map: {b: ε}}], gives: '{ a^n c^n }'}
    hint: Erasing the b's leaves the c's that matched them.
accepts: [bc, abcc]
rejects: [abc, c]
