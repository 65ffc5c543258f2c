# yaml-language-server: $schema=../../submissions-schema/v1/assignment.schema.json
title: Sample homework
defaults: {alphabet: [a, b], points: 2}
languages:
  even-as: {count: {of: a, mod: 2, is: 0}}
exercises:
  - id: q1
    title: An even number of a's
    prompt: Give a DFA for the words with an even number of a's.
    kind: dfa
    language: even-as
    accepts: [ε, aba]
    rejects: [a]
  - id: q2
    title: An odd number of a's
    prompt: Give a regular expression for the words with an odd number of a's.
    kind: regex
    language: {not: even-as}
    solutions: ["b*a(b + ab*a)*"]
    mistakes:
      - answer: b*ab*
        hint: Three is odd too.
  - id: q3
    title: Pumping a word
    prompt: >-
      The words with an even number of a's form a regular language. Split w into xyz with
      |y| > 0 and |xy| ≤ p so that xyⁱz is in the language for every i.
    kind: decomposition
    language: even-as
    word: abba
    p: 2
    solutions: [{x: a, y: b, z: ba}]
