# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A regex or an automaton
topic: dfas
difficulty: easy
prompt: Describe the words that have at least one a, by a regex or by an automaton, as you prefer.
kind: any
alphabet: [a, b]
language: {contains: a}
solutions:
  - '(a ∪ b)*a(a ∪ b)*'
  - |
    δ         a     b
    ->  none  some  none
      * some  some  some
mistakes:
  - answer: 'a(a ∪ b)*'
    hint: The a need not come first.
accepts: [a, bba]
rejects: [ε, b]
