# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A word twice
topic: fooling-sets
difficulty: medium
prompt: Give a fooling set that shows that { w w | w ∈ {a,b}* } is not regular.
kind: nonregular
method: fooling-set
alphabet: [a, b]
language: {set: '{ w w | w in {a,b}* }'}
solutions:
  - {fooling_set: a^n b, suffix: a^i b}
mistakes:
  - answer: {fooling_set: a^n, suffix: a^i}
    hint: Without a b to mark the middle, only the parity of the length matters.
accepts: [ε, abab]
rejects: [aba, abba]
