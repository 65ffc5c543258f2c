# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Binary sums
topic: fooling-sets
difficulty: hard
prompt: >-
  Give a fooling set for the language of true sums x=y+z, where x, y and z are binary numerals.
kind: nonregular
method: fooling-set
alphabet: [0, 1, '+', '=']
language: {set: '{ x = y + z | x, y, z in {0,1}*, val(x) = val(y) + val(z) }'}
solutions:
  - {fooling_set: 1^n =, suffix: 1^i + 0}
mistakes:
  - answer: {fooling_set: 0^n =, suffix: 0^i + 0}
    hint: Leading zeros do not change a number.
accepts: ['10=1+1']
rejects: ['1=1+1']
