# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A finite language
topic: regexes
difficulty: easy
prompt: Give a regular expression for the language whose only words are 010 and 11.
kind: regex
alphabet: [0, 1]
language: {words: [010, 11]}
solutions:
  - '010+11'
mistakes:
  - answer: '01(0+1)1'
    hint: Union binds more loosely than concatenation.
accepts: [010, 11]
rejects: [0111, ε]
