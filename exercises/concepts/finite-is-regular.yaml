# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Why finite languages are regular
topic: concepts
difficulty: easy
prompt: Explain why every finite language is regular.
kind: essay
points: 2
solutions:
  - |
    Each word is a regular expression for itself, and a union of finitely many regular
    expressions is one too. The language without words is that of ∅.
