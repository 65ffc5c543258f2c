# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Every {{x}} is followed by {{w}}
topic: regexes
difficulty: easy
vary:
  - {w: bc, x: a, y: b, z: c}
  - {w: cb, x: a, y: c, z: b}
  - {w: ac, x: b, y: a, z: c}
  - {w: ca, x: b, y: c, z: a}
  - {w: ab, x: c, y: a, z: b}
  - {w: ba, x: c, y: b, z: a}
prompt: >-
  Give a regular expression for the words over {a, b, c} in which {{w}} comes directly after
  every {{x}}.
kind: regex
alphabet: [a, b, c]
language:
  not:
    any:
      - {ends_with: '{{x}}'}
      - {ends_with: '{{x}}{{y}}'}
      - {regex: 'Σ*{{x}}({{x}}|{{z}}|{{y}}{{x}}|{{y}}{{y}})Σ*'}
solutions:
  - '({{y}}+{{z}}+{{x}}{{w}})*'
mistakes:
  - answer: '({{x}}{{w}})*'
    hint: The letters {{y}} and {{z}} may also occur with no {{x}} before them.
accepts: [ε, '{{z}}{{y}}', '{{x}}{{w}}{{y}}']
rejects: ['{{x}}{{y}}', '{{x}}{{x}}{{w}}']
