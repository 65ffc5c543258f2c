# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: As many b's as a's, in order
topic: pumping
difficulty: easy
prompt: Use the pumping lemma to show that { a^n b^n | n ≥ 0 } is not regular.
kind: nonregular
method: pumping
alphabet: [a, b]
language: {set: '{ a^n b^n | n >= 0 }'}
solutions:
  - {word: a^p b^p, i: 2}
mistakes:
  - answer: {word: a^20 b^20, i: 2}
    hint: The opponent picks p, and may pick it larger than any fixed word.
  - answer: {word: a^p b^p, i: 1}
    hint: With i = 1 the word does not change.
accepts: [ε, aabb]
rejects: [aab, abab]
