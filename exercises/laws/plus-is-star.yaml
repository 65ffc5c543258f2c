# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Plus and star
topic: laws
difficulty: medium
prompt: Does this identity hold for all languages?
kind: law
left: 'R^+'
right: 'R*'
solutions:
  - 'false; R = a; word = ε'
mistakes:
  - answer: true
    hint: They agree only if R holds the empty word.
