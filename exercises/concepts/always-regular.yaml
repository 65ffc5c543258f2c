# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: What is always regular
topic: concepts
difficulty: medium
prompt: Let L be regular. Which of these are then regular too?
kind: choice
options:
  - 'The complement of L'
  - 'Every subset of L'
  - 'The words of L written backwards'
  - 'The words ww with w in L'
answer: [A, C]
scoring: partial
solutions:
  - '(a) and (c)'
mistakes:
  - answer: 'A, B, C'
    hint: Every language is a subset of the language of all words.
