# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A word twice
topic: pumping
difficulty: medium
prompt: Use the pumping lemma to show that { w w | w ∈ {a,b}* } is not regular.
kind: nonregular
method: pumping
alphabet: [a, b]
language: {set: '{ w w | w in {a,b}* }'}
solutions:
  - {word: a^p b a^p b, i: 2}
mistakes:
  - answer: {word: a^p a^p, i: 2}
    hint: Put a marker in each half, so that the halves cannot shift.
accepts: [ε, abab]
rejects: [aba, abba]
