# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A word and its mirror image
topic: pumping
difficulty: medium
prompt: Use the pumping lemma to show that { w w^R | w ∈ Σ* } is not regular.
kind: nonregular
method: pumping
alphabet: [a, b]
language: {set: '{ w w^R | w in Σ* }'}
solutions:
  - {word: a^p bb a^p, i: 2}
mistakes:
  - answer: {word: a^p b a^p, i: 2}
    hint: Words of this language have even length.
accepts: [ε, abba]
rejects: [aba, abab]
