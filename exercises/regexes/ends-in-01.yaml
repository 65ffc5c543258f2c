# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Ends in 01
topic: regexes
difficulty: easy
prompt: Give a regular expression for the binary words that end in 01.
kind: regex
alphabet: [0, 1]
language: {ends_with: 01}
solutions:
  - '(0+1)*01'
mistakes:
  - answer: '(0+1)*1'
    hint: Look at the last two symbols.
accepts: [01, 1101]
rejects: [ε, 10]
