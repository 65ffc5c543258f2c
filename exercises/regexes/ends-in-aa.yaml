# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Ends in aa
topic: regexes
difficulty: easy
prompt: Give a regular expression for the words whose last two symbols are a's.
kind: regex
alphabet: [a, b]
language: {ends_with: aa}
solutions:
  - '(a+b)*aa'
mistakes:
  - answer: 'b*aa'
    hint: Anything at all may come before the ending.
accepts: [aa, abaa]
rejects: [a, aab]
