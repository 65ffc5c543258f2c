# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Palindromes
topic: pumping
difficulty: medium
prompt: Use the pumping lemma to show that { w | w = w^R } is not regular.
kind: nonregular
method: pumping
alphabet: [a, b]
language: {set: '{ w | w = w^R }'}
solutions:
  - {word: a^p b a^p, i: 2}
mistakes:
  - answer: {word: a^p, i: 2}
    hint: Every word of a's alone is a palindrome.
accepts: [ε, aba]
rejects: [ab]
