# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A state that no word reaches
topic: minimising
difficulty: medium
prompt: >-
  Find the equivalent states of this DFA. You may leave out the states that cannot be reached.
kind: minimise
alphabet: [a, b]
language:
  automaton: |
    δ      a  b
    ->  p  q  r
      * q  q  s
      * r  r  s
        s  s  s
        t  q  r
solutions:
  - '{p} {q,r} {s}'
  - '{p,t} {q,r} {s}'
mistakes:
  - answer: '{p,s} {q,r}'
    hint: From one of the rejecting states, nothing is ever accepted.
