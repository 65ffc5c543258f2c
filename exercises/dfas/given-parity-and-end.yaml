# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: An even count of {{x}}, and {{y}} at the end
topic: dfas
difficulty: easy
vary:
  - {x: a, y: b, z: c}
  - {x: a, y: c, z: b}
  - {x: b, y: a, z: c}
  - {x: b, y: c, z: a}
  - {x: c, y: a, z: b}
  - {x: c, y: b, z: a}
prompt: >-
  Give a DFA for the words over {a, b, c} that have an even number of {{x}}'s and end in {{y}}.
kind: dfa
alphabet: [a, b, c]
language: {all: [{count: {of: '{{x}}', mod: 2, is: 0}}, {ends_with: '{{y}}'}]}
solutions:
  - |
    δ          {{x}}     {{y}}      {{z}}
    ->  even   odd   ready  even
        odd    even  odd    odd
      * ready  odd   ready  even
mistakes:
  - answer: |
      δ          {{x}}     {{y}}      {{z}}
      ->  even   odd   ready  even
          odd    even  odd    odd
        * ready  odd   ready  ready
    hint: A later {{z}} keeps the count even, but it spoils the ending.
accepts: ['{{y}}', '{{x}}{{z}}{{x}}{{y}}']
rejects: [ε, '{{x}}{{y}}', '{{y}}{{z}}']
