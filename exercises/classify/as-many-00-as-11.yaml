# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: As many 00 as 11
topic: classify
difficulty: medium
prompt: Is the language of words with as many occurrences of 00 as of 11 regular? Show it.
kind: classify
alphabet: [0, 1]
language: {set: '{ w | #_{00}(w) = #_{11}(w) }'}
solutions:
  - {word: 0^(p+1) 1^(p+1), i: 2}
mistakes:
  - answer: (01+10)*
    hint: Try a word of one symbol.
accepts: [01, 0011]
rejects: [00, 00011]
