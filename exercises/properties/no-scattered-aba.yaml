# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: No scattered aba
topic: properties
difficulty: medium
prompt: Give a regular expression for the words that do not have aba as a subsequence.
kind: regex
alphabet: [a, b]
language: {not: {subsequence: aba}}
solutions:
  - 'b*a*b*'
mistakes:
  - answer: 'a*b*'
    hint: The word may begin with b.
accepts: [bab]
rejects: [abba]
