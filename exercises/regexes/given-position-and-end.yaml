# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Position {{n}} and the last symbol
topic: regexes
difficulty: easy
vary:
  - {n: 5, x: 0, y: 1, before: 4}
  - {n: 5, x: 1, y: 0, before: 4}
  - {n: 7, x: 0, y: 1, before: 6}
  - {n: 7, x: 1, y: 0, before: 6}
prompt: >-
  Give a regular expression for the binary words that have a {{x}} in position {{n}} and end
  with {{y}}. The first symbol is in position 1.
kind: regex
alphabet: [0, 1]
language: {all: [{symbol_at: {position: '{{n}}', is: '{{x}}'}}, {ends_with: '{{y}}'}]}
solutions:
  - '(0+1)^{{{before}}}{{x}}(0+1)*{{y}}'
mistakes:
  - answer: '(0+1)*{{x}}(0+1)*{{y}}'
    hint: A star allows any number of symbols. How many must come before position {{n}}?
accepts: ['{{x}}{{x}}{{x}}{{x}}{{x}}{{x}}{{x}}{{y}}']
rejects: ['{{x}}{{y}}', 00000000, 11111111]
