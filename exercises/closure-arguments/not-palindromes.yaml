# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Words that are not palindromes
topic: closure-arguments
difficulty: medium
prompt: >-
  You may assume that the palindromes are not regular. Use closure properties to show that the
  words that are not palindromes are not regular either.
kind: nonregular
method: closure
known: ['{ w | w = w^R }']
alphabet: [a, b]
language: {set: '{ w | w != w^R }'}
solutions:
  - {closure: [complement], gives: '{ w | w = w^R }'}
mistakes:
  - answer: {closure: [reverse], gives: '{ w | w = w^R }'}
    hint: The reverse of such a word is not a palindrome either.
accepts: [ab, aab]
rejects: [ε, aba]
