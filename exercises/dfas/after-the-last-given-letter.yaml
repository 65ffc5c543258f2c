# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The last {{x}} is followed by {{y}}
topic: dfas
difficulty: medium
vary:
  - {x: a, y: b, z: c}
  - {x: a, y: c, z: b}
  - {x: b, y: a, z: c}
  - {x: b, y: c, z: a}
  - {x: c, y: a, z: b}
  - {x: c, y: b, z: a}
prompt: >-
  Give a DFA for the words over {a, b, c} that have at least one {{x}}, and in which the symbol
  directly after the last {{x}} is {{y}}. A word that ends in {{x}} is not in the language.
kind: dfa
alphabet: [a, b, c]
language: {regex: 'Σ*{{x}}{{y}}({{y}}|{{z}})*'}
solutions:
  - |
    δ         {{x}}    {{y}}     {{z}}
    ->  wait  saw  wait  wait
        saw   saw  good  wait
      * good  saw  good  good
mistakes:
  - answer: |
      δ         {{x}}     {{y}}     {{z}}
      ->  wait  saw   wait  wait
          saw   saw   good  wait
        * good  good  good  good
    hint: If another {{x}} comes, the earlier ones no longer matter.
accepts: ['{{x}}{{y}}', '{{x}}{{z}}{{x}}{{y}}{{z}}']
rejects: [ε, '{{x}}{{y}}{{x}}', '{{x}}{{z}}{{y}}']
