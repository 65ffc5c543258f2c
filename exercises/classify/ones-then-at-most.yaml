# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Ones, then at most as many
topic: classify
difficulty: hard
prompt: Is { 1^k w | k ≥ 1, and w ∈ {0,1}* has at most k ones } regular? Show it.
kind: classify
alphabet: [0, 1]
language: {set: '{ 1^k w | k >= 1, #1(w) <= k }'}
solutions:
  - {word: 1^p 0 1^p, i: 0}
mistakes:
  - answer: 1(0+1)*
    hint: After the first 0, the ones are limited.
accepts: [1, 101]
rejects: [0, 1011]
