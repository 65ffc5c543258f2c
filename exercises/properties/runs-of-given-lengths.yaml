# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Runs of length {{n}} or {{m}}
topic: properties
difficulty: medium
vary:
  - {x: a, n: 2, m: 3, y: b}
  - {x: a, n: 3, m: 4, y: b}
  - {x: a, n: 4, m: 5, y: b}
  - {x: b, n: 2, m: 3, y: a}
  - {x: b, n: 3, m: 4, y: a}
  - {x: b, n: 4, m: 5, y: a}
prompt: >-
  Give a regular expression for the words in which every run of {{x}}'s has length {{n}} or {{m}}.
  A run is a block of equal letters that cannot be extended to either side.
kind: regex
alphabet: [a, b]
language: {every_run: {of: '{{x}}', length: {min: '{{n}}', max: '{{m}}'}}}
solutions:
  - '((ε+{{x}}^{{n}}+{{x}}^{{m}}){{y}})*(ε+{{x}}^{{n}}+{{x}}^{{m}})'
mistakes:
  - answer: '({{y}}+{{x}}^{{n}}+{{x}}^{{m}})*'
    hint: Two runs of {{x}}'s become one longer run unless something stands between them.
  - answer: '((ε+{{x}}^{{n}}+{{x}}^{{m}}){{y}})*'
    hint: A word may end with a run of {{x}}'s.
accepts: [ε, '{{y}}']
rejects: [ab, aaaaaabbbbbb]
