# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Even length, with {{w}} inside
topic: regexes
difficulty: hard
vary: {w: [001, 010, 011, 100, 101, 110]}
prompt: Give a regular expression for the binary words of even length that contain {{w}}.
kind: regex
alphabet: [0, 1]
language: {all: [{contains: '{{w}}'}, even-length]}
solutions:
  - '(ΣΣ)*(Σ{{w}}+{{w}}Σ)(ΣΣ)*'
mistakes:
  - answer: '(ΣΣ)*{{w}}Σ(ΣΣ)*'
    hint: An odd number of symbols may come before the {{w}}.
  - answer: '(ΣΣ)*{{w}}(ΣΣ)*'
    hint: The three symbols of {{w}} count towards the length too.
accepts: ['0{{w}}', '{{w}}1']
rejects: [ε, '{{w}}', 0000]
