# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Phone numbers
topic: regexes
difficulty: medium
prompt: >-
  Give a regular expression for phone numbers made of three groups of three digits, with one
  hyphen between groups.
kind: regex
alphabet: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, '-']
language:
  all:
    - length: {is: 11}
    - count: {of: "-", is: 2}
    - symbol_at: {position: 4, is: "-"}
    - symbol_at: {position: 8, is: "-"}
solutions:
  - '[0-9]{3}-[0-9]{3}-[0-9]{3}'
mistakes:
  - answer: '([0-9]{3}-){3}'
    hint: No hyphen follows the last group.
accepts: [123-456-789]
rejects: [123456789]
