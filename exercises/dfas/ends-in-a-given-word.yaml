# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Ends in {{w}}
topic: dfas
difficulty: medium
vary:
  - {w: abac, x: a, y: b, z: c}
  - {w: acab, x: a, y: c, z: b}
  - {w: babc, x: b, y: a, z: c}
  - {w: bcba, x: b, y: c, z: a}
  - {w: cacb, x: c, y: a, z: b}
  - {w: cbca, x: c, y: b, z: a}
prompt: Give a DFA for the words over {a, b, c} that end in {{w}}.
kind: dfa
alphabet: [a, b, c]
language: {ends_with: '{{w}}'}
solutions:
  - |
    δ       {{x}}   {{y}}   {{z}}
    ->  q0  q1  q0  q0
        q1  q1  q2  q0
        q2  q3  q0  q0
        q3  q1  q2  q4
      * q4  q1  q0  q0
mistakes:
  - answer: |
      δ       {{x}}   {{y}}   {{z}}
      ->  q0  q1  q0  q0
          q1  q1  q2  q0
          q2  q3  q0  q0
          q3  q1  q0  q4
        * q4  q1  q0  q0
    hint: After {{x}}{{y}}{{x}}{{y}}, the last two symbols can begin a new match.
accepts: ['{{w}}', '{{x}}{{y}}{{w}}']
rejects: [ε, '{{w}}{{z}}']
