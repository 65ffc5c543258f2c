# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Some letter is missing
topic: nfas
difficulty: hard
prompt: Give an NFA for the words that lack at least one of the three letters.
kind: nfa
alphabet: [a, b, c]
language: {not: {all: [{contains: a}, {contains: b}, {contains: c}]}}
max_states: 4
solutions:
  - |
    δ        a    b    c    ε
    ->  s    -    -    -    {noA,noB,noC}
      * noA  -    noA  noA  -
      * noB  noB  -    noB  -
      * noC  noC  noC  -    -
mistakes:
  - answer: |
      δ        a    b    c    ε
      ->  s    -    -    -    {noA,noB}
        * noA  -    noA  noA  -
        * noB  noB  -    noB  -
    hint: Any of the three letters may be the missing one.
accepts: [ε, ab, cca]
rejects: [abc]
