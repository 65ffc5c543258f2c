# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Guess {{u}} or {{v}}
topic: nfas
difficulty: medium
vary:
  - {u: aba, v: bcc, x: a, y: b, z: c}
  - {u: aca, v: cbb, x: a, y: c, z: b}
  - {u: bab, v: acc, x: b, y: a, z: c}
  - {u: bcb, v: caa, x: b, y: c, z: a}
  - {u: cac, v: abb, x: c, y: a, z: b}
  - {u: cbc, v: baa, x: c, y: b, z: a}
prompt: >-
  Give an NFA with at most six states for the words over {a, b, c} that contain {{u}} or {{v}}.
kind: nfa
alphabet: [a, b, c]
language: {any: [{contains: '{{u}}'}, {contains: '{{v}}'}]}
max_states: 6
solutions:
  - |
    δ       {{x}}       {{y}}       {{z}}
    ->  s   {s,u1}  {s,v1}  s
        u1  -       u2      -
        u2  f       -       -
        v1  -       -       v2
        v2  -       -       f
      * f   f       f       f
mistakes:
  - answer: |
      δ       {{x}}       {{y}}       {{z}}
      ->  s   {s,u1}  {s,v1}  s
          u1  -       u2      -
          u2  f       -       -
          v1  -       -       v2
          v2  -       -       f
        * f   -       -       -
    hint: Any symbols may follow the {{u}} or the {{v}}.
accepts: ['{{u}}', 'a{{v}}b']
rejects: [ε, abc]
