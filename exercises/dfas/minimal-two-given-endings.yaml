# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The smallest DFA for {{u}} or {{v}} at the end
topic: dfas
difficulty: hard
vary:
  - {u: aba, v: cba, x: a, y: b, z: c}
  - {u: aca, v: bca, x: a, y: c, z: b}
  - {u: bab, v: cab, x: b, y: a, z: c}
  - {u: bcb, v: acb, x: b, y: c, z: a}
  - {u: cac, v: bac, x: c, y: a, z: b}
  - {u: cbc, v: abc, x: c, y: b, z: a}
prompt: Give a minimal DFA for the words over {a, b, c} that end in {{u}} or in {{v}}.
kind: dfa
alphabet: [a, b, c]
language: {any: [{ends_with: '{{u}}'}, {ends_with: '{{v}}'}]}
max_states: minimal
solutions:
  - |
    δ       {{x}}   {{y}}   {{z}}
    ->  q0  q1  q0  q1
        q1  q1  q2  q1
        q2  q3  q0  q1
      * q3  q1  q2  q1
mistakes:
  - answer: |
      δ      {{x}}  {{y}}  {{z}}
      ->  A  B  A  C
          B  B  D  C
          C  B  E  C
          D  F  A  C
          E  F  A  C
        * F  B  D  C
    hint: Does it matter later on which of the two endings has been begun?
accepts: ['{{u}}', '{{v}}{{y}}{{x}}']
rejects: ['{{y}}{{x}}', '{{y}}{{y}}{{x}}']
