# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Two pairs of twins
topic: minimising
difficulty: easy
prompt: Find the equivalent states of this DFA.
kind: minimise
alphabet: [a, b]
language:
  automaton: |
    δ      a  b
    ->  A  B  C
        B  D  A
        C  D  A
      * D  E  E
      * E  D  D
solutions:
  - '{A} {B,C} {D,E}'
  - 'B ≡ C, D ≡ E'
mistakes:
  - answer: '{A,B,C} {D,E}'
    hint: States that all reject may still differ one symbol later.
