# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: From {{u}} to {{v}}
topic: regexes
difficulty: medium
vary:
  - {u: aab, v: baa, both: aabaa}
  - {u: aab, v: bab, both: aabab}
  - {u: abb, v: baa, both: abbaa}
  - {u: baa, v: abb, both: baabb}
  - {u: bba, v: aba, both: bbaba}
  - {u: bba, v: abb, both: bbabb}
prompt: Give a regular expression for the words that begin with {{u}} and end with {{v}}.
kind: regex
alphabet: [a, b]
language: {all: [{starts_with: '{{u}}'}, {ends_with: '{{v}}'}]}
solutions:
  - '{{u}}(a+b)*{{v}}+{{both}}'
mistakes:
  - answer: '{{u}}(a+b)*{{v}}'
    hint: The beginning and the ending may share a symbol.
accepts: ['{{both}}', '{{u}}{{v}}']
rejects: [ε, '{{u}}', '{{v}}']
