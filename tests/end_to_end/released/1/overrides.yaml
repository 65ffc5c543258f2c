overrides:
  - {student: s001, exercise: q3, score: 0.5, comment: Handed in on paper.}
