# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Words with {{x}} at least twice and {{y}} at most once
topic: dfas
difficulty: medium
vary:
  - {x: a, y: b, z: c}
  - {x: a, y: c, z: b}
  - {x: b, y: a, z: c}
  - {x: b, y: c, z: a}
  - {x: c, y: a, z: b}
  - {x: c, y: b, z: a}
prompt: Give a DFA for the words over {a, b, c} with at least two {{x}}'s and at most one {{y}}.
kind: dfa
alphabet: [a, b, c]
language: {all: [{count: {of: '{{x}}', min: 2}}, {count: {of: '{{y}}', max: 1}}]}
solutions:
  - |
    δ        {{x}}    {{y}}    {{z}}
    ->  s00  s10  s01  s00
        s10  s20  s11  s10
      * s20  s20  s21  s20
        s01  s11  -    s01
        s11  s21  -    s11
      * s21  s21  -    s21
mistakes:
  - answer: |
      δ        {{x}}    {{y}}    {{z}}
      ->  s00  s10  s01  s00
          s10  s20  s11  s10
          s20  s20  s21  s20
          s01  s11  -    s01
          s11  s21  -    s11
        * s21  s21  -    s21
    hint: A word with no {{y}} at all also has at most one.
accepts: ['{{x}}{{x}}', '{{x}}{{y}}{{z}}{{x}}{{x}}']
rejects: [abc, '{{x}}{{x}}{{y}}{{y}}']
