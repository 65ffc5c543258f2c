# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Balanced brackets
topic: fooling-sets
difficulty: easy
prompt: Give a fooling set that shows that the language of balanced brackets is not regular.
kind: nonregular
method: fooling-set
alphabet: ['(', ')']
language: {set: '{ w | w is balanced }'}
solutions:
  - {fooling_set: '(^n', suffix: ')^i'}
mistakes:
  - answer: {fooling_set: '(^n )^n', suffix: '(^i )^i'}
    hint: A balanced prefix leaves nothing to remember.
accepts: [ε, '(())()']
rejects: [')(', '(()']
