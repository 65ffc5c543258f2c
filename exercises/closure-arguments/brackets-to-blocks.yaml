# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: From brackets to blocks
topic: closure-arguments
difficulty: easy
prompt: Use closure properties to show that the language of balanced brackets is not regular.
kind: nonregular
method: closure
alphabet: ['(', ')']
language: {set: '{ w | w is balanced }'}
solutions:
  - {closure: [{intersect: '{ (^i )^j }'}], gives: '{ (^n )^n }'}
mistakes:
  - answer: {closure: [reverse], gives: '{ )^n (^n }'}
    hint: Reversal keeps every way of nesting.
accepts: [ε, '()(())']
rejects: ['(', ')(']
