# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Removing ε-moves between three loops
topic: nfas
difficulty: medium
vary:
  - {x: a, y: b, z: c}
  - {x: a, y: c, z: b}
  - {x: b, y: a, z: c}
  - {x: b, y: c, z: a}
  - {x: c, y: a, z: b}
  - {x: c, y: b, z: a}
prompt: Give an NFA without ε-moves for the language of this automaton.
kind: nfa
alphabet: [a, b, c]
epsilon: false
language:
  automaton: |
    δ      {{x}}  {{y}}  {{z}}  ε
    ->  p  q  -  -  r
        q  -  p  -  -
        r  -  -  r  s
      * s  -  s  -  -
solutions:
  - |
    δ      {{x}}  {{y}}  {{z}}
    ->* p  q  s  r
        q  -  p  -
      * r  -  s  r
      * s  -  s  -
mistakes:
  - answer: |
      δ      {{x}}  {{y}}  {{z}}
      ->* p  q  -  r
          q  -  p  -
        * r  -  s  r
        * s  -  s  -
    hint: Two ε-moves in a row lead from p to s, so p must be able to read what s reads.
accepts: [ε, '{{y}}', '{{x}}{{y}}{{z}}']
rejects: ['{{x}}', '{{y}}{{z}}']
