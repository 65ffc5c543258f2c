defaults: {kind: construction, alphabet: [0, 1], scoring: partial, limits: {work: 600000}}
exercises:
  - {id: star, language: {star: L}}
  - {id: image, given: [nfa], build: dfa, language: {preimage: {of: L, map: {0: ab, 1: ε}}}}
  - {id: two, given: [dfa, nfa], language: {concat: [L1, L2]}}
