# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Six states, shuffled
topic: minimising
difficulty: medium
vary:
  - {p: B, q: C, r: D, s: E, t: F}
  - {p: C, q: E, r: B, s: F, t: D}
  - {p: D, q: F, r: C, s: B, t: E}
  - {p: E, q: B, r: F, s: D, t: C}
  - {p: F, q: D, r: E, s: C, t: B}
  - {p: B, q: F, r: E, s: C, t: D}
prompt: Find the equivalent states of this DFA.
kind: minimise
alphabet: [a, b]
language:
  automaton:
    states: [A, B, C, D, E, F]
    start: A
    accept: ['{{t}}']
    transitions:
      A: {a: '{{p}}', b: '{{q}}'}
      '{{p}}': {a: '{{r}}', b: '{{q}}'}
      '{{q}}': {a: '{{s}}', b: '{{p}}'}
      '{{r}}': {a: '{{t}}', b: '{{p}}'}
      '{{s}}': {a: '{{t}}', b: '{{q}}'}
      '{{t}}': {a: '{{t}}', b: A}
solutions:
  - '{A} {{{p}},{{q}}} {{{r}},{{s}}} {{{t}}}'
mistakes:
  - answer: '{A,{{p}},{{q}}} {{{r}},{{s}}} {{{t}}}'
    hint: Some states can be told apart only by a word of two symbols.
