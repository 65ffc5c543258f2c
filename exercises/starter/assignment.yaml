# yaml-language-server: $schema=../../submissions-schema/v1/assignment.schema.json
title: Homework 1
defaults:
  alphabet: [0, 1]
  feedback: hint # or counterexample, or verdict
  scoring: partial # or all-or-nothing
exercises:
  - id: q1
    title: Ends in 01
    prompt: Give a regular expression for the binary words that end in 01.
    kind: regex
    language: {ends_with: 01}
    # `myhill verify` checks the target against these.
    solutions: ["(0+1)*01"]
    mistakes:
      - answer: "(0+1)*1"
        hint: Look at the last two symbols.
  - id: q2
    title: An even number of 1s
    prompt: Give a DFA for the binary words with an even number of 1s.
    kind: dfa
    points: 2
    language: {count: {of: 1, mod: 2, is: 0}}
    accepts: [ε, 0110]
    rejects: [1, 111]
  - id: q3
    title: More 0s than 1s
    # A prompt is Markdown, with LaTeX between dollar signs.
    prompt: Use the pumping lemma to show that $\{ 0^n 1^m \mid n > m \}$ is not regular.
    kind: nonregular
    points: 2
    language: {set: "{ 0^n 1^m | n > m }"}
    solutions:
      - {word: 0^(p+1) 1^p, i: 0}
