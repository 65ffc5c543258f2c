# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Ones, then at least as many
topic: classify
difficulty: hard
prompt: Is { 1^k w | k ≥ 1, and w ∈ {0,1}* has at least k ones } regular? Show it.
kind: classify
alphabet: [0, 1]
language: {set: '{ 1^k w | k >= 1, #1(w) >= k }'}
equals: {regex: '10*1Σ*'}
solutions:
  - 10*1(0+1)*
mistakes:
  - answer: {word: 1^p 0 1^p, i: 2}
    hint: The same word can be read with k = 1.
accepts: [11, 101]
rejects: [1, 011]
