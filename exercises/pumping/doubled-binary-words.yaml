# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A binary word twice
topic: pumping
difficulty: medium
prompt: Use the pumping lemma to show that { s s | s ∈ {0,1}* } is not regular.
kind: nonregular
method: pumping
alphabet: [0, 1]
language: {set: '{ s s | s in {0,1}* }'}
solutions:
  - {word: 0^p 1 0^p 1, i: 0}
mistakes:
  - answer: {word: 0^p 0^p, i: 0}
    hint: Removing 00 leaves a doubled word.
accepts: [00, 0101]
rejects: [010]
