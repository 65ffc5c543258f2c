title: Homework 2
defaults: {alphabet: [a, b]}
exercises:
  - {id: q1, kind: regex, language: {ends_with: a}}
  - {id: q2, kind: essay, points: 4}
