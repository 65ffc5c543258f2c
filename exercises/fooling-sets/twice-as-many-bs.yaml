# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Twice as many b's
topic: fooling-sets
difficulty: easy
prompt: Give a fooling set that shows that { a^n b^(2n) | n ≥ 0 } is not regular.
kind: nonregular
method: fooling-set
alphabet: [a, b]
language: {set: '{ a^n b^(2n) | n >= 0 }'}
solutions:
  - {fooling_set: a^n, suffix: b^(2i)}
mistakes:
  - answer: {fooling_set: a^n, suffix: b^i}
    hint: The suffix must complete one of the two words.
accepts: [ε, abb]
rejects: [ab, aabb]
