# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: As many 01 as 10
topic: classify
difficulty: medium
prompt: Is the language of words with as many occurrences of 01 as of 10 regular? Show it.
kind: classify
alphabet: [0, 1]
language: {set: '{ w | #_{01}(w) = #_{10}(w) }'}
equals: {regex: 'ε + 0(1*0)* + 1(0*1)*'}
solutions:
  - ε + 0 + 1 + 0(0+1)*0 + 1(0+1)*1
mistakes:
  - answer: {word: (01)^p 0, i: 2}
    hint: Between two occurrences of 01 there is always a 10.
accepts: [ε, 010]
rejects: [01, 100]
