# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A double letter
topic: dfas
difficulty: medium
prompt: Give a DFA for the words that contain aa or bb.
kind: dfa
alphabet: [a, b]
language: {any: [{contains: aa}, {contains: bb}]}
solutions:
  - |
    δ          a     b
    ->  start  sawA  sawB
        sawA   done  sawB
        sawB   sawA  done
      * done   done  done
mistakes:
  - answer: |
      δ          a      b
      ->  start  sawA   sawB
          sawA   done   start
          sawB   start  done
        * done   done   done
    hint: A symbol that breaks one pair may begin the other.
accepts: [aa, abb]
rejects: [ε, aba]
