# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Exactly two 1s
topic: pumping-lengths
difficulty: medium
prompt: What is the least pumping length of the language of 1*01*01*?
kind: pumping-length
alphabet: [0, 1]
language: {regex: '1*01*01*'}
solutions:
  - 3
mistakes:
  - answer: 2
    hint: Look for a word of length 2.
accepts: [00, 1010]
rejects: [0, 000]
