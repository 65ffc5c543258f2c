# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Blocks of different lengths
topic: pumping
difficulty: hard
prompt: Use the pumping lemma to show that { a^n b^m | n ≠ m } is not regular.
kind: nonregular
method: pumping
alphabet: [a, b]
language: {set: '{ a^n b^m | n != m }'}
solutions:
  - {word: a^p b^(p+p!), i: p!/|y| + 1}
mistakes:
  - answer: {word: a^p b^(p+1), i: 2}
    hint: The gap between the blocks must be a multiple of every possible |y|.
accepts: [a, abb]
rejects: [ε, ab]
