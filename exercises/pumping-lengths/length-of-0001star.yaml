# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A fixed beginning
topic: pumping-lengths
difficulty: easy
prompt: What is the least pumping length of the language of 0001*?
kind: pumping-length
alphabet: [0, 1]
language: {regex: '0001*'}
solutions:
  - 4
mistakes:
  - answer: 3
    hint: The word 000 has three symbols. Can it be pumped?
accepts: [000, 00011]
rejects: [00]
