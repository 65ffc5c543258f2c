# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Lengths that are not prime
topic: closure-arguments
difficulty: hard
prompt: >-
  Use a closure property, and then any method, to show that { a^n | n is not prime } is not
  regular.
kind: nonregular
method: closure
alphabet: [a]
language: {set: '{ a^n | n is not prime }'}
solutions:
  - {closure: [complement], gives: '{ a^n | n is prime }', word: a^q, i: q+1}
mistakes:
  - answer: {closure: [complement], gives: '{ a^n | n is prime }'}
    hint: This set needs a proof of its own.
accepts: [ε, aaaa]
rejects: [aa, aaa]
