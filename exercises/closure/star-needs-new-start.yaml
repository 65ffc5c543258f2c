# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Why a star needs a new start state
topic: closure
difficulty: hard
prompt: >-
  An automaton starts in p and accepts in q. It loops on a in p, and goes from p to q on b. Give
  an NFA for the star of its language.
kind: nfa
alphabet: [a, b]
language: {star: {all: [{ends_with: b}, {count: {of: b, is: 1}}]}}
solutions:
  - |
    δ      a  b  ε
    ->* s  -  -  p
        p  p  q  -
      * q  -  -  p
mistakes:
  - answer: |
      δ      a  b  ε
      ->* p  p  q  -
        * q  -  -  p
    hint: The old start state can be reached again in the middle of a word.
accepts: [ε, abb]
rejects: [a, ba]
