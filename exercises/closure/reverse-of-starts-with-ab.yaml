# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A reversal
topic: closure
difficulty: medium
prompt: >-
  An automaton goes from its start p to q on a, and from q to r on b. It accepts in r, and stays
  there on any symbol. Give an NFA for its words written backwards.
kind: nfa
alphabet: [a, b]
language: {reverse: {starts_with: ab}}
solutions:
  - |
    δ      a  b
    ->  r  r  {r,q}
        q  p  -
      * p  -  -
mistakes:
  - answer: |
      δ      a  b
        * r  r  {r,q}
          q  p  -
      ->  p  -  -
    hint: Turn the arrows round, and swap the start with the accepting state.
accepts: [ba, abba]
rejects: [ab]
