# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A term that adds nothing
topic: simplifying
difficulty: easy
prompt: Simplify the regex step by step, naming the law of each step.
kind: simplify
alphabet: [0, 1]
language: {regex: '0 + 01*'}
max_size: 3
require_laws: true
solutions:
  - |
    = 0ε + 01*    by identity
    = 0(ε + 1*)   by distributivity
    = 01*         by containment
mistakes:
  - answer: |
      = 0(ε + 1*)   by commutativity
      = 01*         by containment
    hint: The first step takes out a common factor.
