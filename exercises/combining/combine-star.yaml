# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The star construction
topic: combining
difficulty: medium
prompt: Build the NFA for the star of this language by the textbook construction.
kind: combine
alphabet: [a, b]
operation: star
left:
  automaton: |
    δ      a  b
    ->  p  q  -
      * q  -  p
solutions:
  - |
    δ        a  b  ε
    ->* new  -  -  p
        p    q  -  -
      * q    -  p  p
  - |
    δ        a  b  ε
    ->  new  -  -  {p,end}
        p    q  -  -
        q    -  p  {p,end}
      * end  -  -  -
mistakes:
  - answer: |
      δ      a  b  ε
      ->* p  q  -  -
        * q  -  p  p
    hint: The old start state is entered again in the middle of a word.
