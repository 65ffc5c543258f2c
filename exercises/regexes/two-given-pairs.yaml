# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Both {{u}} and {{v}}
topic: regexes
difficulty: medium
vary:
  - {u: aa, v: bc}
  - {u: aa, v: cb}
  - {u: bb, v: ac}
  - {u: bb, v: ca}
  - {u: cc, v: ab}
  - {u: cc, v: ba}
prompt: Give a regular expression for the words over {a, b, c} that contain both {{u}} and {{v}}.
kind: regex
alphabet: [a, b, c]
language: {all: [{contains: '{{u}}'}, {contains: '{{v}}'}]}
solutions:
  - 'Σ*({{u}}Σ*{{v}}+{{v}}Σ*{{u}})Σ*'
mistakes:
  - answer: 'Σ*{{u}}Σ*{{v}}Σ*'
    hint: The {{v}} may come first.
  - answer: 'Σ*({{u}}+{{v}})Σ*'
    hint: One of the two pairs is not enough.
accepts: ['{{u}}{{v}}', '{{v}}a{{u}}']
rejects: ['{{u}}', '{{v}}{{v}}']
