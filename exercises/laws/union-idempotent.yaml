# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A union with itself
topic: laws
difficulty: easy
prompt: Does this identity hold for all languages?
kind: law
left: 'R + R'
right: 'R'
solutions:
  - true
mistakes:
  - answer: false
    hint: A set holds no word twice.
