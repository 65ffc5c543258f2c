# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Taking out common factors
topic: simplifying
difficulty: medium
prompt: Simplify the regex step by step, naming the law of each step.
kind: simplify
alphabet: [0, 1]
language: {regex: '(0+1)*1(0+1)(0+1) + (0+1)*1(0+1)'}
max_size: 13
require_laws: true
solutions:
  - |
    = (0+1)*(1(0+1)(0+1) + 1(0+1))   by distributivity
    = (0+1)*1((0+1)(0+1) + (0+1))    by distributivity
    = (0+1)*1(0+1)((0+1) + ε)        by distributivity
    = (0+1)*1(0+1)(ε+0+1)            by commutativity
mistakes:
  - answer: '= (0+1)*1(0+1)(0+1)   by idempotence'
    hint: The two terms are not the same.
