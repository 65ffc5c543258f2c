# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Starts with 01
topic: regexes
difficulty: easy
prompt: Give a regular expression for the binary words that begin with 01.
kind: regex
alphabet: [0, 1]
language: {starts_with: 01}
solutions:
  - '01(0+1)*'
mistakes:
  - answer: '0ε10*'
    hint: After the 01, 1s may follow as well as 0s.
accepts: [01, 011]
rejects: [0, 101]
