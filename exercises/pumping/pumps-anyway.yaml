# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Where the lemma is not enough
topic: pumping
difficulty: hard
prompt: >-
  L = { a^i b^j c^k | i ≠ 1 or j = k } is not regular, yet each of its long words can be pumped.
  If L were regular, then so would be its part { a b^n c^n | n ≥ 0 }. Use the pumping lemma to
  show that this part is not regular.
kind: nonregular
method: pumping
alphabet: [a, b, c]
language: {set: '{ a b^n c^n | n >= 0 }'}
solutions:
  - {word: a b^p c^p, i: 2}
mistakes:
  - answer: {word: b^p c^p, i: 2}
    hint: Every word here begins with an a.
accepts: [a, abc]
rejects: [bc, abb]
