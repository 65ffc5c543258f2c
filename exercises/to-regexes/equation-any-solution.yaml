# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Many solutions
topic: to-regexes
difficulty: medium
prompt: >-
  Solve the equation for the language X. Since ε is in S there are many solutions, and any will
  do.
kind: equation
alphabet: [a, b]
s: 'ε + a'
t: 'b'
solutions:
  - 'a*b'
  - '(a+b)*'
mistakes:
  - answer: 'ab'
    hint: Whatever is in X must stay there with an a in front.
