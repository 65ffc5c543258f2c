# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Pumping {{w}}
topic: decompositions
difficulty: easy
vary:
  - {w: abaabb, x: a, z: aabb, rest: baabb}
  - {w: ababab, x: a, z: abab, rest: babab}
  - {w: abbaab, x: a, z: baab, rest: bbaab}
  - {w: aababb, x: aa, z: abb, rest: ababb}
  - {w: aabbab, x: aa, z: bab, rest: abbab}
  - {w: aabbba, x: aa, z: bba, rest: abbba}
prompt: >-
  The language of words in which the number of a's is a multiple of 3 is regular. Split w into
  xyz with |y| > 0 and |xy| ≤ p so that xyⁱz is in the language for every i.
kind: decomposition
alphabet: [a, b]
language: {count: {of: a, mod: 3, is: 0}}
word: '{{w}}'
p: 3
solutions:
  - {x: '{{x}}', y: b, z: '{{z}}'}
mistakes:
  - answer: {x: ε, y: a, z: '{{rest}}'}
    hint: Adding or removing a copy of y must leave the number of a's a multiple of 3.
accepts: [ε, '{{w}}']
rejects: [a, aba]
