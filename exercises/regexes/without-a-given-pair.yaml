# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: No {{w}} among three letters
topic: regexes
difficulty: medium
vary:
  - {w: ab, x: a, y: b, z: c}
  - {w: ac, x: a, y: c, z: b}
  - {w: ba, x: b, y: a, z: c}
  - {w: bc, x: b, y: c, z: a}
  - {w: ca, x: c, y: a, z: b}
  - {w: cb, x: c, y: b, z: a}
prompt: Give a regular expression for the words over {a, b, c} in which {{w}} does not occur.
kind: regex
alphabet: [a, b, c]
language: {not: {contains: '{{w}}'}}
solutions:
  - '({{y}}+{{x}}*{{z}})*{{x}}*'
mistakes:
  - answer: '({{y}}+{{x}}*{{z}})*'
    hint: A word may end in {{x}}.
  - answer: '({{y}}+{{z}})*({{x}}+{{z}})*'
    hint: After {{x}}{{z}}, the letter {{y}} is allowed again.
accepts: [ε, '{{y}}{{x}}', '{{x}}{{z}}{{y}}']
rejects: ['{{w}}', '{{z}}{{x}}{{w}}']
