# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The table of pairs
topic: minimising
difficulty: medium
prompt: Mark each pair of states that some suffix tells apart.
kind: minimise
alphabet: [0, 1]
language:
  automaton: |
    δ      0  1
    ->  A  B  C
        B  B  D
        C  B  C
      * D  B  E
        E  B  C
solutions:
  - |
    B  X
    C  -  X
    D  X  X  X
    E  -  X  -  X
       A  B  C  D
mistakes:
  - answer: |
      B  -
      C  -  -
      D  X  X  X
      E  -  -  -  X
         A  B  C  D
    hint: Mark a pair too if a symbol leads it to a marked pair.
