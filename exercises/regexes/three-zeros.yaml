# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Three 0s in a row
topic: regexes
difficulty: easy
prompt: Give a regular expression for the binary words with 000 somewhere in them.
kind: regex
alphabet: [0, 1]
language: {contains: 000}
solutions:
  - '(0+1)*000(0+1)*'
mistakes:
  - answer: '1*0001*'
    hint: Other 0s may stand before and after.
accepts: [000, 10001]
rejects: [00, 00100]
