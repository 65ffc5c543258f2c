# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Erase the middle
topic: closure-arguments
difficulty: easy
prompt: Use closure properties to show that { a^n c^m b^n | n, m ≥ 0 } is not regular.
kind: nonregular
method: closure
alphabet: [a, b, c]
language: {set: '{ a^n c^m b^n | n, m >= 0 }'}
solutions:
  - {closure: [{map: {c: ε}}], gives: '{ a^n b^n }'}
  - {closure: [{intersect: a*b*}], gives: '{ a^n b^n }'}
mistakes:
  - answer: {closure: [{map: {b: ε}}], gives: '{ a^n c^m }'}
    hint: Without the b's, nothing is left to match.
accepts: [c, acb]
rejects: [ac, abc]
