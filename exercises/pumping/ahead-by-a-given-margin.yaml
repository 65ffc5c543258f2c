# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Ahead by more than {{d}}
topic: pumping
difficulty: medium
vary: {d: [3, 5, 7, 9]}
prompt: Use the pumping lemma to show that { a^n b^m | n > m + {{d}} } is not regular.
kind: nonregular
method: pumping
alphabet: [a, b]
language: {set: '{ a^n b^m | n > m + {{d}} }'}
solutions:
  - {word: 'a^(p+{{d}}+1) b^p', i: 0}
mistakes:
  - answer: {word: 'a^(p+{{d}}+1) b^p', i: 2}
    hint: More a's only widen the lead.
  - answer: {word: a^(p+1) b^p, i: 0}
    hint: To be in the language, the word needs a lead of more than {{d}}.
accepts: [aaaaaaaaaa, aaaaaaaaaaab]
rejects: [ε, aaaab]
