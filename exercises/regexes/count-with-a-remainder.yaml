# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Counting the letter {{x}} in fours
topic: regexes
difficulty: medium
vary:
  - {x: a, r: 1, y: b}
  - {x: a, r: 2, y: b}
  - {x: a, r: 3, y: b}
  - {x: b, r: 1, y: a}
  - {x: b, r: 2, y: a}
  - {x: b, r: 3, y: a}
prompt: >-
  Give a regular expression for the words in which the number of {{x}}'s leaves remainder {{r}}
  when divided by 4.
kind: regex
alphabet: [a, b]
language: {count: {of: '{{x}}', mod: 4, is: '{{r}}'}}
solutions:
  - '{{y}}*({{x}}{{y}}*)^{{r}}(({{x}}{{y}}*)^4)*'
mistakes:
  - answer: '({{x}}{{y}}*)^{{r}}(({{x}}{{y}}*)^4)*'
    hint: A word may begin with {{y}}.
  - answer: '{{y}}*({{x}}{{y}}*)^{{r}}({{x}}^4{{y}}*)*'
    hint: The {{x}}'s of a group of four need not stand side by side.
rejects: [ε, '{{y}}', aaaabbbb]
