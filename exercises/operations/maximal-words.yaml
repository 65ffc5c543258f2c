# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Words that cannot go on
topic: operations
difficulty: hard
prompt: >-
  Let L = a*(ε + b + bb). Give a regular expression for the words of L that are not a proper
  prefix of another word of L.
kind: regex
alphabet: [a, b]
languages:
  L: {regex: 'a*(ε+b+bb)'}
language: {set: '{ w in L : w x not in L for all x != ε }'}
solutions:
  - 'a*bb'
mistakes:
  - answer: 'a*b+a*bb'
    hint: A word that ends in one b can still go on.
accepts: [bb]
rejects: [ab]
