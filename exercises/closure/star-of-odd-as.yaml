# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A star
topic: closure
difficulty: easy
prompt: A DFA over {a} accepts the words of odd length. Give an NFA for the star of its language.
kind: nfa
alphabet: [a]
language: {star: odd-length}
trivial: true
solutions:
  - |
    δ      a  ε
    ->* s  -  p
        p  q  -
      * q  p  p
mistakes:
  - answer: |
      δ      a  ε
      ->  p  q  -
        * q  p  p
    hint: A star always holds the empty word.
accepts: [ε, aa]
