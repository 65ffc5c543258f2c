# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A union on each side
topic: to-regexes
difficulty: medium
prompt: Solve the equation for the language X.
kind: equation
alphabet: [a, b]
s: 'a + ba'
t: 'ε + b'
solutions:
  - '(a+ba)*(ε+b)'
  - '(ε+b)(a+ab)*'
mistakes:
  - answer: '(a+ba)*'
    hint: T has two words.
