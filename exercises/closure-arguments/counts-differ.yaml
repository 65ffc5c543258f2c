# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Counts that differ
topic: closure-arguments
difficulty: easy
prompt: >-
  Use closure properties to show that the language of words with different numbers of 0s and 1s is
  not regular.
kind: nonregular
method: closure
alphabet: [0, 1]
language: {set: '{ w | #0(w) != #1(w) }'}
solutions:
  - {closure: [complement, {intersect: 0*1*}], gives: '{ 0^n 1^n }'}
mistakes:
  - answer: {closure: [complement], gives: '{ 0^n 1^n }'}
    hint: The complement has its 0s and 1s in any order.
accepts: [0, 011]
rejects: [ε, 10]
