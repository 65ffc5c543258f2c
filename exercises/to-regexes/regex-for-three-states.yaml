# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A regex by any method
topic: to-regexes
difficulty: medium
prompt: >-
  Give a regex for the DFA with start state q1, accepting state q3 and these transitions on 0
  and 1: q1 to q2 and q1; q2 to q3 and q1; q3 to q3 and q2.
kind: regex
alphabet: [0, 1]
language:
  automaton: |
    δ       0   1
    ->  q1  q2  q1
        q2  q3  q1
      * q3  q3  q2
solutions:
  - '(1+01)*00(0+10+11(1+01)*00)*'
mistakes:
  - answer: '(0+1)*00'
    hint: From q3, the word 10 leads back to q3.
accepts: [00, 0010]
rejects: [ε, 001]
