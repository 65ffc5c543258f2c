# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Equal counts, cut down
topic: closure-arguments
difficulty: easy
prompt: >-
  Use closure properties to show that the language of words with as many a's as b's is not
  regular.
kind: nonregular
method: closure
alphabet: [a, b]
language: {set: '{ w | #a(w) = #b(w) }'}
solutions:
  - {closure: [{intersect: a*b*}], gives: '{ a^n b^n }'}
mistakes:
  - answer: {closure: [{intersect: (ab)*}], gives: '{ (ab)^n }'}
    hint: What is left must not be regular itself.
accepts: [ε, ba]
rejects: [a, bab]
