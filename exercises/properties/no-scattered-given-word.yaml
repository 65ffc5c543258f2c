# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: No scattered {{w}}
topic: properties
difficulty: medium
vary:
  - {w: abc, x: a, y: b, z: c}
  - {w: acb, x: a, y: c, z: b}
  - {w: bac, x: b, y: a, z: c}
  - {w: bca, x: b, y: c, z: a}
  - {w: cab, x: c, y: a, z: b}
  - {w: cba, x: c, y: b, z: a}
prompt: >-
  Give a regular expression for the words over {a, b, c} that do not have {{w}} as a
  subsequence. The symbols of a subsequence occur in order, but need not be neighbours.
kind: regex
alphabet: [a, b, c]
language: {not: {subsequence: '{{w}}'}}
solutions:
  - '({{y}}+{{z}})*({{x}}+{{z}})*({{x}}+{{y}})*'
mistakes:
  - answer: '(a+b)*+(a+c)*+(b+c)*'
    hint: A word may have all three letters, as long as they never come in the order {{w}}.
accepts: [ε, '{{z}}{{y}}{{x}}', '{{y}}{{x}}{{z}}{{y}}']
rejects: ['{{w}}', '{{x}}{{z}}{{y}}{{x}}{{z}}']
