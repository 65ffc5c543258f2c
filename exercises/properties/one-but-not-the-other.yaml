# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: One pair without the other
topic: properties
difficulty: easy
prompt: Give a regular expression for the binary words that contain 01 but not 10.
kind: regex
alphabet: [0, 1]
language: {minus: [{contains: 01}, {contains: 10}]}
solutions:
  - '00*11*'
mistakes:
  - answer: '0*1*'
    hint: The word must contain 01.
accepts: [011]
rejects: [1, 010]
