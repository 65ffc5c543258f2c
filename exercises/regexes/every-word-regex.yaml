# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Every word
topic: regexes
difficulty: easy
prompt: Give a regular expression for all words, without writing Σ.
kind: regex
alphabet: [a, b]
language: all-words
trivial: true
solutions:
  - '(a+b)*'
  - '(a*b*)*'
mistakes:
  - answer: 'a*+b*'
    hint: A word may mix the two letters.
accepts: [ε, ba]
