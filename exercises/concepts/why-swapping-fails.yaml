# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Why swapping fails for an NFA
topic: concepts
difficulty: medium
prompt: >-
  Explain why swapping the accepting and the rejecting states of an NFA need not give the
  complement of its language.
kind: essay
points: 3
solutions:
  - |
    A word may have an accepting run and a rejecting run, and is then accepted both before and
    after the swap. A word with no run at all is rejected both times.
