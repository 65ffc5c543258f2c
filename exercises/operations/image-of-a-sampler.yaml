# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Every other symbol
topic: operations
difficulty: hard
prompt: >-
  A machine copies the 1st, 3rd, 5th and so on symbols of a word, and drops the others. Give a
  regular expression for what it writes on the words of (001)*.
kind: regex
alphabet: [0, 1]
language:
  image:
    of: {regex: '(001)*'}
    transducer: |
      δ         0       1
      ->  copy  drop/0  drop/1
          drop  copy/ε  copy/ε
solutions:
  - '(010)*(ε+01)'
mistakes:
  - answer: '(010)*'
    hint: The input may have odd length.
accepts: [ε, 01, 01001]
rejects: [0]
