# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The concatenation construction
topic: combining
difficulty: easy
prompt: >-
  Build the NFA for the first language followed by the second, by the textbook construction.
kind: combine
alphabet: [a, b]
operation: concat
left:
  automaton: |
    δ      a  b
    ->* p  p  q
      * q  -  -
right:
  automaton: |
    δ      a  b
    ->  r  s  -
      * s  -  r
solutions:
  - |
    δ      a  b  ε
    ->  p  p  q  r
        q  -  -  r
        r  s  -  -
      * s  -  r  -
mistakes:
  - answer: |
      δ      a  b  ε
      ->* p  p  q  r
        * q  -  -  r
          r  s  -  -
        * s  -  r  -
    hint: A word must not be accepted before its second part.
