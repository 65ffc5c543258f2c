title: Homework 1
defaults: {alphabet: [a, b]}
exercises:
  - {id: regex, kind: regex, language: {ends_with: a}}
  - {id: drawn, kind: dfa, language: {words: [a]}}
  - {id: grid, kind: dfa, language: {regex: a*}}
  - {id: run, kind: trace, word: a, language: {automaton: "a b\n->* e o e\no e o"}}
  - {id: proof, kind: nonregular, language: {set: "{ a^n b^n }"}}
  - {id: unchecked, kind: regex, language: {ends_with: b}}
