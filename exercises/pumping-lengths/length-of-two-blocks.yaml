# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Two blocks
topic: pumping-lengths
difficulty: easy
prompt: What is the least pumping length of the language of 0*1*?
kind: pumping-length
alphabet: [0, 1]
language: {regex: '0*1*'}
solutions:
  - 1
mistakes:
  - answer: 3
    hint: A pumping length can be smaller than the number of states.
accepts: [ε, 011]
rejects: [10]
