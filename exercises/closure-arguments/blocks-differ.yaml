# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Blocks that differ
topic: closure-arguments
difficulty: medium
prompt: Use closure properties to show that { a^n b^m | n ≠ m } is not regular.
kind: nonregular
method: closure
alphabet: [a, b]
language: {set: '{ a^n b^m | n != m }'}
solutions:
  - {closure: [complement, {intersect: a*b*}], gives: '{ a^n b^n }'}
mistakes:
  - answer: {closure: [complement], gives: '{ a^n b^n }'}
    hint: The complement also holds every word with an a after a b.
accepts: [a, abb]
rejects: [ab, ba]
