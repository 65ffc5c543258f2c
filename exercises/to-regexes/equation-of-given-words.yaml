# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Solving X = ({{u}} ∪ {{v}})X ∪ {{w}}
topic: to-regexes
difficulty: easy
vary: {u: [ab, ba], v: [aac, cca], w: [bc, cb]}
prompt: Solve the equation for the language X.
kind: equation
alphabet: [a, b, c]
s: '{{u}} + {{v}}'
t: '{{w}}'
solutions:
  - '({{u}}+{{v}})*{{w}}'
mistakes:
  - answer: '{{w}}({{u}}+{{v}})*'
    hint: Each use of the equation puts a word of S in front, so the {{w}} stays at the end.
  - answer: '(({{u}})*+({{v}})*){{w}}'
    hint: Each use of the equation may pick a different word of S.
