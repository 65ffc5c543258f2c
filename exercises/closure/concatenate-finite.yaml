# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Two finite languages in a row
topic: closure
difficulty: easy
prompt: Give an NFA for {aa, bb}{c}.
kind: nfa
alphabet: [a, b, c]
language: {concat: [{words: [aa, bb]}, {words: [c]}]}
solutions:
  - |
    δ      a  b  c
    ->  s  p  q  -
        p  r  -  -
        q  -  r  -
        r  -  -  f
      * f  -  -  -
mistakes:
  - answer: |
      δ      a  b  c
      ->  s  p  q  -
          p  r  -  -
          q  -  r  -
        * r  -  -  f
        * f  -  -  -
    hint: The first automaton's states stop accepting.
accepts: [aac, bbc]
rejects: [aa, c]
