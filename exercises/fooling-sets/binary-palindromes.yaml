# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Binary palindromes
topic: fooling-sets
difficulty: medium
prompt: Give a fooling set that shows that { w | w = w^R } is not regular.
kind: nonregular
method: fooling-set
alphabet: [0, 1]
language: {set: '{ w | w is a palindrome }'}
solutions:
  - {fooling_set: 0^n 1, suffix: 0^i}
mistakes:
  - answer: {fooling_set: 0^n, suffix: 0^i}
    hint: Every word of 0s alone is a palindrome.
accepts: [ε, 010]
rejects: [01, 0010]
