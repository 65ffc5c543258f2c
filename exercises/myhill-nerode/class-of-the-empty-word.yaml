# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The class of the empty word
topic: myhill-nerode
difficulty: medium
prompt: >-
  Let L be the words that contain ab. Give a regular expression for the Myhill-Nerode class of
  ε.
kind: regex
alphabet: [a, b]
language: {class_of: {word: ε, in: {contains: ab}}}
solutions:
  - 'b*'
mistakes:
  - answer: 'b*a*'
    hint: After an a, the suffix b is enough.
accepts: [ε, bb]
rejects: [ba]
