# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: One class as a language
topic: myhill-nerode
difficulty: medium
prompt: >-
  Let L be the binary words that end in 01. Give a regular expression for the Myhill-Nerode
  class of 010.
kind: regex
alphabet: [0, 1]
language: {class_of: {word: 010, in: ends-in-01}}
solutions:
  - 'Σ*0'
mistakes:
  - answer: 'Σ*10'
    hint: Only what a suffix can notice matters.
accepts: [0, 00]
rejects: [ε, 01]
