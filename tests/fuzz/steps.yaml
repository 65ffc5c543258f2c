defaults: {alphabet: [a, b], scoring: partial, feedback: hint, limits: {work: 100000, states: 2000}}
languages:
  nfa: {automaton: {start: p, accept: q, transitions: {p: {a: [p, q], ε: q}, q: {b: q}}}}
  dfa: {automaton: {start: p, accept: q, transitions: {p: {a: q}, q: {b: p}}}}
exercises:
  - {id: words, kind: words, language: nfa}
  - {id: trace, kind: trace, language: nfa, word: ab}
  - {id: closure, kind: epsilon-closure, language: nfa}
  - {id: subset, kind: subset, language: nfa}
  - {id: product, kind: product, left: dfa, right: dfa, operation: union}
  - {id: elimination, kind: elimination, language: dfa}
  - {id: paths, kind: paths, language: dfa, up_to: 0}
  - {id: law, kind: law, left: RS, right: SR}
  - {id: simplify, kind: simplify, language: {regex: a+ab*}}
  - {id: dfa, kind: dfa, language: dfa}
  - {id: regex, kind: regex, language: dfa}
  - {id: length, kind: pumping-length, language: dfa}
  - {id: thompson, kind: thompson, language: {regex: ab*}}
  - {id: equation, kind: equation, s: a, t: b}
  - {id: decomposition, kind: decomposition, language: {regex: ab*a}, word: abba, p: 3}
  - {id: classes, kind: classes, language: dfa}
  - {id: minimise, kind: minimise, language: dfa}
  - {id: combine, kind: combine, operation: star, left: nfa}
  - {id: choice, kind: choice, options: [a, "a*, b", "No."], answer: [A, C]}
