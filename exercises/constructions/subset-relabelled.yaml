# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: Subsets over three letters
topic: constructions
difficulty: medium
vary:
  - {x: a, y: b, z: c}
  - {x: a, y: c, z: b}
  - {x: b, y: a, z: c}
  - {x: b, y: c, z: a}
  - {x: c, y: a, z: b}
  - {x: c, y: b, z: a}
prompt: Turn this NFA into a DFA by the subset construction.
kind: subset
alphabet: [a, b, c]
language:
  automaton: |
    δ      {{x}}      {{y}}  {{z}}
    ->  p  {p,q}  p  -
        q  -      r  {q,r}
      * r  p      -  -
states: reachable
solutions:
  - |
    δ          {{x}}      {{y}}      {{z}}
    ->  {p}    {p,q}  {p}    ∅
        {p,q}  {p,q}  {p,r}  {q,r}
      * {p,r}  {p,q}  {p}    ∅
      * {q,r}  {p}    {r}    {q,r}
      * {r}    {p}    ∅      ∅
mistakes:
  - answer: |
      δ          {{x}}      {{y}}    {{z}}
      ->  {p}    {p,q}  {p}  ∅
          {p,q}  {p,q}  {p}  {q,r}
        * {q,r}  {p}    {r}  {q,r}
        * {r}    {p}    ∅    ∅
    hint: The move from {p,q} on {{y}} collects the moves of both p and q.
