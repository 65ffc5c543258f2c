# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: An inequality and a parity
topic: pumping
difficulty: medium
prompt: >-
  Use the pumping lemma to show that { w | #a(w) < 2 #b(w) and |w| mod 2 = 0 } is not regular.
kind: nonregular
method: pumping
alphabet: [a, b]
language: {set: '{ w | #a(w) < 2 #b(w) and |w| mod 2 = 0 }'}
solutions:
  - {word: a^(4p-2) b^(2p), i: 3}
mistakes:
  - answer: {word: b^(2p), i: 2}
    hint: Pumping b's only helps the inequality, and y may have even length.
accepts: [ab, bb]
rejects: [ε, aabaab, b]
