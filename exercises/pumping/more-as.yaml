# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: More a's than b's
topic: pumping
difficulty: medium
prompt: Use the pumping lemma to show that { a^n b^m | n > m } is not regular.
kind: nonregular
method: pumping
alphabet: [a, b]
language: {set: '{ a^n b^m | n > m }'}
solutions:
  - {word: a^(p+1) b^p, i: 0}
mistakes:
  - answer: {word: a^(p+1) b^p, i: 2}
    hint: Adding a's keeps them in the majority.
  - answer: {word: a^p b^p, i: 0}
    hint: The word must be in the language to begin with.
accepts: [a, aab]
rejects: [ε, ab]
