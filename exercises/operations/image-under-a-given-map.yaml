# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: An image made of {{u}} and {{v}}
topic: operations
difficulty: easy
vary: {u: [aab, aba, baa], v: [abb, bab, bba]}
prompt: >-
  Let h(0) = {{u}} and h(1) = {{v}}. Give a regular expression for h(L), where L holds the binary
  words with exactly two 1s.
kind: regex
alphabet: [a, b]
language: {image: {of: {count: {of: 1, is: 2}}, map: {0: '{{u}}', 1: '{{v}}'}}}
solutions:
  - '({{u}})*{{v}}({{u}})*{{v}}({{u}})*'
mistakes:
  - answer: '{{u}}*{{v}}{{u}}*{{v}}{{u}}*'
    hint: A star must repeat the whole of h(0), and not only its last symbol.
  - answer: '({{u}})*{{v}}{{v}}({{u}})*'
    hint: The two 1s need not be neighbours.
accepts: ['{{v}}{{v}}', '{{v}}{{u}}{{v}}']
rejects: [ε, '{{u}}{{v}}', '{{v}}{{v}}{{v}}']
