# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: One equation, one solution
topic: to-regexes
difficulty: easy
prompt: Solve the equation for the language X.
kind: equation
alphabet: [a, b]
s: 'ab'
t: 'b'
solutions:
  - '(ab)*b'
mistakes:
  - answer: 'b(ab)*'
    hint: S stands on the left of X, so its copies come first.
