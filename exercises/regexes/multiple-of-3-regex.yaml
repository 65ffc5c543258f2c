# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Multiples of 3
topic: regexes
difficulty: hard
prompt: >-
  Give a regular expression for the binary numerals of the multiples of 3. Leading zeros are
  allowed, and ε counts as 0.
kind: regex
alphabet: [0, 1]
language: {number: {base: 2, mod: 3, is: 0}}
solutions:
  - '(0+1(01*0)*1)*'
mistakes:
  - answer: '(0+11)*'
    hint: Draw the three-state DFA first, then remove its states.
accepts: [ε, 110, 1001]
rejects: [1, 100]
