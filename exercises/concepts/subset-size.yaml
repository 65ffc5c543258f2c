# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: How large a subset DFA can be
topic: concepts
difficulty: easy
prompt: An NFA has n states. At most how many states does the subset construction give?
kind: choice
options:
  - 'n'
  - '2n'
  - 'n squared'
  - '2 to the power n'
answer: D
solutions:
  - '2 to the power n'
mistakes:
  - answer: 'C'
    hint: A state of the DFA is any set of states of the NFA.
