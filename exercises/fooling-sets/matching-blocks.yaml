# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Matching blocks
topic: fooling-sets
difficulty: easy
prompt: Give a fooling set that shows that { 0^n 1^n | n ≥ 0 } is not regular.
kind: nonregular
method: fooling-set
alphabet: [0, 1]
language: {set: '{ 0^n 1^n | n >= 0 }'}
solutions:
  - {fooling_set: 0^n, suffix: 1^i}
mistakes:
  - answer: {fooling_set: 1^n, suffix: 0^i}
    hint: No word of the language has a 0 after a 1, so these prefixes are all alike.
accepts: [ε, 0011]
rejects: [001, 10]
