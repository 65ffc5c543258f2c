# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The least solution
topic: to-regexes
difficulty: hard
prompt: Solve the equation for the language X. Give the least solution.
kind: equation
alphabet: [a, b]
s: 'a*'
t: 'b'
least: true
solutions:
  - 'a*b'
mistakes:
  - answer: '(a+b)*'
    hint: This is a solution, but it holds more than it must.
