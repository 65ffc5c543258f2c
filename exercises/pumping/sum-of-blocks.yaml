# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A block as long as the other two
topic: pumping
difficulty: easy
prompt: Use the pumping lemma to show that { a^n b^m c^(n+m) | n, m ≥ 0 } is not regular.
kind: nonregular
method: pumping
alphabet: [a, b, c]
language: {set: '{ a^n b^m c^(n+m) | n, m >= 0 }'}
solutions:
  - {word: a^p c^p, i: 2}
mistakes:
  - answer: {word: a^p b^p c^p, i: 2}
    hint: Count the c's that such a word needs.
accepts: [ε, abcc]
rejects: [abc]
