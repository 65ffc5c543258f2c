# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: From 0 to 1
topic: regexes
difficulty: easy
prompt: Give a regular expression for the binary words that begin with 0 and end with 1.
kind: regex
alphabet: [0, 1]
language: {all: [{starts_with: 0}, {ends_with: 1}]}
solutions:
  - '0Σ*1'
mistakes:
  - answer: '00*1*1'
    hint: In the middle the symbols may come in any order.
accepts: [01, 0101]
rejects: [0, 10]
