# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Square lengths
topic: fooling-sets
difficulty: medium
prompt: Give a fooling set that shows that { 1^(n^2) | n ≥ 0 } is not regular.
kind: nonregular
method: fooling-set
alphabet: [1]
language: {set: '{ 1^(n^2) | n >= 0 }'}
solutions:
  - {fooling_set: 1^(n^2), suffix: 1^(2i+1)}
mistakes:
  - answer: {fooling_set: 1^n, suffix: 1^i}
    hint: Start from words of the language, and step to the next square.
accepts: [1, 1111]
rejects: [11, 111]
