# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: What pumping shows
topic: concepts
difficulty: medium
prompt: True or false? A language that satisfies the pumping lemma is regular.
kind: choice
options:
  - 'True'
  - 'False'
answer: 'False'
solutions:
  - 'B'
mistakes:
  - answer: 'True'
    hint: The lemma gives a condition that is necessary.
