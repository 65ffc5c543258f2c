# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Running a DFA on {{w}}
topic: runs
difficulty: easy
vary:
  - {w: aababb, run: 'p, q, r, s, q, s', last: r}
  - {w: aabbab, run: 'p, q, r, s, r, p', last: p}
  - {w: ababba, run: 'p, q, s, q, s, r', last: p}
  - {w: abbaab, run: 'p, q, s, r, p, q', last: s}
  - {w: abbbaa, run: 'p, q, s, r, s, q', last: r}
  - {w: aabbba, run: 'p, q, r, s, r, s', last: q}
prompt: Give the states that the automaton can be in at the start, and after each symbol of w.
kind: trace
alphabet: [a, b]
language:
  automaton: |
    δ      a  b
    ->  p  q  p
        q  r  s
        r  p  s
      * s  q  r
word: '{{w}}'
solutions:
  - '{{run}}, {{last}}'
mistakes:
  - answer: '{{run}}'
    hint: Six symbols make six moves, so with the start state the run has seven states.
