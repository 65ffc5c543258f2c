# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A block of at least {{n}}, then one of at most {{m}}
topic: regexes
difficulty: easy
vary: {n: [5, 7], m: [2, 4]}
prompt: >-
  Give a regular expression for the words that consist of at least {{n}} a's followed by at most
  {{m}} b's.
kind: regex
alphabet: [a, b]
language: {set: '{ a^i b^j | i >= {{n}}, j <= {{m}} }'}
solutions:
  - 'a^{{n}}a*(ε+b)^{{m}}'
mistakes:
  - answer: 'a^{{n}}a*b^{{m}}'
    hint: There may be fewer than {{m}} b's, or none at all.
  - answer: 'a^{{n}}(ε+b)^{{m}}'
    hint: There may be more than {{n}} a's.
accepts: [aaaaaaa, aaaaaaaabb]
rejects: [aaaab, aaaaaaabbbbb, aaaaaaaba]
