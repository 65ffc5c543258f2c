# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The smallest DFA for abb at the end
topic: dfas
difficulty: hard
prompt: Give a minimal DFA for the words that end in abb.
kind: dfa
alphabet: [a, b]
language: {ends_with: abb}
max_states: minimal
solutions:
  - |
    δ       a   b
    ->  q0  q1  q0
        q1  q1  q2
        q2  q1  q3
      * q3  q1  q0
mistakes:
  - answer: |
      δ      a  b
      ->  A  B  C
          B  B  D
          C  B  C
          D  B  E
        * E  B  C
    hint: Look for two states with the same future.
accepts: [abb, babb]
rejects: [ab, abba]
