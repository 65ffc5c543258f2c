# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: As many 0s as 1s
topic: pumping
difficulty: medium
prompt: >-
  Use the pumping lemma to show that { w | #0(w) = #1(w) } is not regular.
kind: nonregular
method: pumping
alphabet: [0, 1]
language: {set: '{ w | #0(w) = #1(w) }'}
solutions:
  - {word: 0^p 1^p, i: 2}
mistakes:
  - answer: {word: (01)^p, i: 2}
    hint: Choose a word whose first p symbols cannot hold a balanced y.
accepts: [ε, 1001]
rejects: [0, 011]
