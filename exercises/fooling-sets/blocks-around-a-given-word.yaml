# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Equal blocks around {{w}}
topic: fooling-sets
difficulty: easy
vary: {w: [bab, bcb, bbc, bac, cab, cbb, cac, cbc]}
prompt: Give a fooling set that shows that { a^n {{w}} a^n | n ≥ 0 } is not regular.
kind: nonregular
method: fooling-set
alphabet: [a, b, c]
language: {set: '{ a^n {{w}} a^n | n >= 0 }'}
solutions:
  - {fooling_set: a^n, suffix: '{{w}} a^i'}
  - {fooling_set: 'a^n {{w}}', suffix: a^i}
mistakes:
  - answer: {fooling_set: a^n, suffix: a^i}
    hint: Every word of the language has {{w}} in the middle, so one of your parts must supply it.
accepts: ['{{w}}', 'aa{{w}}aa']
rejects: [ε, 'a{{w}}']
