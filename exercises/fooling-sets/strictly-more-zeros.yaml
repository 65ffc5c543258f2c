# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Strictly more 0s
topic: fooling-sets
difficulty: easy
prompt: Give a fooling set that shows that { 0^n 1^m | n > m } is not regular.
kind: nonregular
method: fooling-set
alphabet: [0, 1]
language: {set: '{ 0^n 1^m | n > m }'}
solutions:
  - {fooling_set: 0^n, suffix: 1^i}
mistakes:
  - answer: {fooling_set: 0^n, suffix: 1^j}
    hint: With j ones, neither word has more 0s than 1s.
accepts: [0, 001]
rejects: [ε, 01]
