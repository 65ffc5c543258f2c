# yaml-language-server: $schema=../../submissions-schema/v1/assignment.schema.json
# The workflows publish this file as a site, from which a student can recover its targets. Keep
# exercises that are for marks out of it.
title: Practice
defaults:
  alphabet: [a, b]
  feedback: hint
exercises:
  - id: p1
    title: Contains bb
    prompt: Give a regular expression for the words over a and b that contain bb.
    kind: regex
    language: {contains: bb}
    solutions: ["(a|b)*bb(a|b)*"]
    mistakes:
      - answer: "(a|b)*bb"
        hint: More symbols may follow the bb.
  - id: p2
    title: The a's come in threes
    prompt: Give a DFA for the words in which the number of a's is a multiple of 3.
    kind: dfa
    language: {count: {of: a, mod: 3, is: 0}}
    accepts: [ε, abaab]
    rejects: [a, baab]
  - id: p3
    title: Starts with ba
    prompt: Give an NFA for the words that start with ba.
    kind: nfa
    language: {starts_with: ba}
    accepts: [ba, babb]
    rejects: [ε, b, aba]
