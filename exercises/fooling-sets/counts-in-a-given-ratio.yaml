# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A ratio of {{k}} to 1, in any order
topic: fooling-sets
difficulty: medium
vary: {k: [3, 4, 5, 6, 7]}
prompt: >-
  Give a fooling set that shows that the language of binary words with exactly {{k}} times as
  many 1s as 0s is not regular.
kind: nonregular
method: fooling-set
alphabet: [0, 1]
language: {set: '{ w | #1(w) = {{k}} #0(w) }'}
solutions:
  - {fooling_set: 0^n, suffix: '1^({{k}}i)'}
mistakes:
  - answer: {fooling_set: 0^n, suffix: 1^i}
    hint: To complete one of the two words, how many 1s must the suffix add for each 0?
accepts: [ε]
rejects: [01, 101]
