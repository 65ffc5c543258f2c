# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Stars inside a star
topic: simplifying
difficulty: medium
prompt: Simplify the regex step by step.
kind: simplify
alphabet: [a, b]
language: {regex: '(a*b*)*(a*b*)*aa'}
max_size: 6
solutions:
  - |
    = (a*b*)*aa   by star of star
    = (a+b)*aa    by denesting
mistakes:
  - answer: '= (ab)*aa'
    hint: The inner stars let a and b come in any order.
