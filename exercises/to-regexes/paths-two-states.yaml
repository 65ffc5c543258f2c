# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Every table for two states
topic: to-regexes
difficulty: medium
prompt: >-
  R(i,j,k) describes the paths from state i to state j that pass through no state above k. Fill
  in the tables.
kind: paths
alphabet: [0, 1]
language:
  automaton: |
    δ       0   1
    ->  q1  q2  q1
      * q2  q2  q2
solutions:
  - |
    R(1,1,0) = ε+1
    R(1,2,0) = 0
    R(2,1,0) = ∅
    R(2,2,0) = ε+0+1
    R(1,1,1) = 1*
    R(1,2,1) = 1*0
    R(2,1,1) = ∅
    R(2,2,1) = ε+0+1
    R(1,1,2) = 1*
    R(1,2,2) = 1*0(0+1)*
    R(2,1,2) = ∅
    R(2,2,2) = (0+1)*
    regex: 1*0(0+1)*
mistakes:
  - answer: |
      R(1,1,0) = 1
      R(1,2,0) = 0
      R(2,1,0) = ∅
      R(2,2,0) = ε+0+1
      R(1,1,1) = 1*
      R(1,2,1) = 1*0
      R(2,1,1) = ∅
      R(2,2,1) = ε+0+1
      R(1,1,2) = 1*
      R(1,2,2) = 1*0(0+1)*
      R(2,1,2) = ∅
      R(2,2,2) = (0+1)*
    hint: Staying where you are is a path too.
