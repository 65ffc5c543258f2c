# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: An image
topic: operations
difficulty: easy
prompt: >-
  Let h(0) = ab and h(1) = b. Give a regular expression for h(L), where L holds the binary words
  that end in 01.
kind: regex
alphabet: [a, b]
language: {image: {of: {ends_with: 01}, map: {0: ab, 1: b}}}
solutions:
  - '(ab+b)*abb'
mistakes:
  - answer: '(a+b)*abb'
    hint: Every a of an image is followed by b.
accepts: [abb, babb]
rejects: [aabb]
