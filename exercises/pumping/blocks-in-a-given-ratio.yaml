# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Blocks in the ratio {{r}} to {{s}}
topic: pumping
difficulty: easy
vary:
  - {r: 2, s: 3}
  - {r: 2, s: 5}
  - {r: 2, s: 7}
  - {r: 3, s: 4}
  - {r: 3, s: 5}
  - {r: 4, s: 5}
prompt: Use the pumping lemma to show that { a^({{r}}n) b^({{s}}n) | n ≥ 0 } is not regular.
kind: nonregular
method: pumping
alphabet: [a, b]
language: {set: '{ a^({{r}}n) b^({{s}}n) | n >= 0 }'}
solutions:
  - {word: 'a^({{r}}p) b^({{s}}p)', i: 2}
mistakes:
  - answer: {word: a^p b^p, i: 2}
    hint: Your word must be in the language, so it needs {{s}} b's for every {{r}} a's.
accepts: [ε]
rejects: [ab, ba]
