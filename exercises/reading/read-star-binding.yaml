# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: What the star applies to
topic: reading
difficulty: easy
prompt: Give words that are in the language of 0 + 1*, and words that are not.
kind: words
alphabet: [0, 1]
language: {regex: '0 + 1*'}
solutions:
  - |
    in: 0, 111
    out: 00, 01
mistakes:
  - answer: |
      in: 0, 01
      out: 00, 10
    hint: The star belongs to the 1 alone.
accepts: [ε, 0, 11]
rejects: [00, 01]
