# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The classes of one word
topic: myhill-nerode
difficulty: easy
prompt: Give one word from each Myhill-Nerode class of the language { ab }.
kind: classes
alphabet: [a, b]
language: {words: [ab]}
solutions:
  - 'ε, a, ab, b'
mistakes:
  - answer: 'ε, a, ab'
    hint: The words that can never be completed form a class too.
