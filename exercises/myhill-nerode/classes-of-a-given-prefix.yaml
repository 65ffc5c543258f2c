# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: The classes of the prefix {{w}}
topic: myhill-nerode
difficulty: easy
vary:
  - {w: 0010, one: 0, two: 00, three: 001, other: 1}
  - {w: 0101, one: 0, two: 01, three: 010, other: 1}
  - {w: 0110, one: 0, two: 01, three: 011, other: 1}
  - {w: 1001, one: 1, two: 10, three: 100, other: 0}
  - {w: 1010, one: 1, two: 10, three: 101, other: 0}
  - {w: 1101, one: 1, two: 11, three: 110, other: 0}
prompt: Give one word from each Myhill-Nerode class of the binary words that begin with {{w}}.
kind: classes
alphabet: [0, 1]
language: {starts_with: '{{w}}'}
solutions:
  - 'ε, {{one}}, {{two}}, {{three}}, {{w}}, {{other}}'
mistakes:
  - answer: 'ε, {{one}}, {{two}}, {{three}}, {{w}}'
    hint: Some words can no longer be extended to begin with {{w}}. They form a class too.
