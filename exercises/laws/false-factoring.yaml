# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A tempting factorisation
topic: laws
difficulty: medium
prompt: Does this identity hold for all languages?
kind: law
left: 'L + ML'
right: '(L + M)L'
solutions:
  - 'false; L = a; M = b; word = a'
mistakes:
  - answer: true
    hint: Multiply out the right side.
