# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Never {{w}}
topic: dfas
difficulty: medium
vary:
  - {w: abb, x: a, y: b, z: c}
  - {w: acc, x: a, y: c, z: b}
  - {w: baa, x: b, y: a, z: c}
  - {w: bcc, x: b, y: c, z: a}
  - {w: caa, x: c, y: a, z: b}
  - {w: cbb, x: c, y: b, z: a}
prompt: Give a DFA for the words over {a, b, c} in which {{w}} does not occur.
kind: dfa
alphabet: [a, b, c]
language: {not: {contains: '{{w}}'}}
solutions:
  - |
    δ         {{x}}     {{y}}     {{z}}
    ->* q0    q1    q0    q0
      * q1    q1    q2    q0
      * q2    q1    dead  q0
        dead  dead  dead  dead
mistakes:
  - answer: |
      δ         {{x}}     {{y}}     {{z}}
      ->* q0    q1    q0    q0
        * q1    q1    q2    q0
        * q2    q0    dead  q0
          dead  dead  dead  dead
    hint: After {{x}}{{y}}{{x}}, the last {{x}} can still be the start of {{w}}.
accepts: [ε, '{{x}}{{y}}{{z}}{{y}}']
rejects: ['{{w}}', '{{x}}{{y}}{{w}}{{z}}']
