# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A finite language
topic: pumping-lengths
difficulty: easy
prompt: What is the least pumping length of the language of 1011?
kind: pumping-length
alphabet: [0, 1]
language: {regex: '1011'}
solutions:
  - 5
mistakes:
  - answer: 4
    hint: No word of a finite language can be pumped.
accepts: [1011]
rejects: [ε]
