# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Postal codes
topic: regexes
difficulty: medium
prompt: >-
  Give a regular expression for postal codes made of four digits, a hyphen, three digits and
  then a place name of one or more letters.
kind: regex
alphabet: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, '-', a, b, c]
language:
  concat:
    - all: [{length: {is: 4}}, {regex: "[0-9]*"}]
    - words: ["-"]
    - all: [{length: {is: 3}}, {regex: "[0-9]*"}]
    - all: [{length: {min: 1}}, {star: {words: [a, b, c]}}]
plus: repeat
solutions:
  - '[0-9]{4}-[0-9]{3}[a-c]+'
mistakes:
  - answer: '[0-9]{4}-[0-9]{3}[a-c]*'
    hint: The place name cannot be empty.
accepts: [4200-465cab]
rejects: [4200-465]
