# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: From {{x}} to {{y}} in three steps
topic: nfas
difficulty: easy
vary:
  - {x: a, y: b, z: c}
  - {x: a, y: c, z: b}
  - {x: b, y: a, z: c}
  - {x: b, y: c, z: a}
  - {x: c, y: a, z: b}
  - {x: c, y: b, z: a}
prompt: >-
  Give an NFA with at most five states for the words over {a, b, c} in which some {{x}} comes
  before some {{y}} with exactly two symbols between them.
kind: nfa
alphabet: [a, b, c]
language: {regex: 'Σ*{{x}}ΣΣ{{y}}Σ*'}
max_states: 5
solutions:
  - |
    δ       {{x}}        {{y}}   {{z}}
    ->  q0  {q0,q1}  q0  q0
        q1  q2       q2  q2
        q2  q3       q3  q3
        q3  -        q4  -
      * q4  q4       q4  q4
mistakes:
  - answer: |
      δ       {{x}}   {{y}}   {{z}}
      ->  q0  q1  q0  q0
          q1  q2  q2  q2
          q2  q3  q3  q3
          q3  -   q4  -
        * q4  q4  q4  q4
    hint: The first {{x}} need not be the right one, so the automaton must be able to wait.
accepts: ['{{x}}cc{{y}}', '{{x}}{{x}}{{z}}{{z}}{{y}}a']
rejects: ['{{x}}{{z}}{{y}}', '{{y}}cc{{x}}']
