# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The direct paths
topic: to-regexes
difficulty: easy
prompt: >-
  R(i,j,k) describes the paths from state i to state j that pass through no state above k. Fill
  in the tables.
kind: paths
alphabet: [0, 1]
language:
  automaton: |
    δ       0   1
    ->  q1  q2  q1
        q2  q3  q1
      * q3  q3  q2
up_to: 0
solutions:
  - |
    R(1,1,0) = ε+1
    R(1,2,0) = 0
    R(1,3,0) = ∅
    R(2,1,0) = 1
    R(2,2,0) = ε
    R(2,3,0) = 0
    R(3,1,0) = ∅
    R(3,2,0) = 1
    R(3,3,0) = ε+0
mistakes:
  - answer: |
      R(1,1,0) = ε+1
      R(1,2,0) = 0
      R(1,3,0) = ∅
      R(2,1,0) = 1
      R(2,2,0) = ∅
      R(2,3,0) = 0
      R(3,1,0) = ∅
      R(3,2,0) = 1
      R(3,3,0) = ε+0
    hint: Even without a loop, the empty word leads from a state to itself.
