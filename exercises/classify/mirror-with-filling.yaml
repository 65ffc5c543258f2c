# yaml-language-server: $schema=../../submissions-schema/v1/exercise.schema.json
title: A mirror with a filling
topic: classify
difficulty: hard
prompt: Is { w x w^R | w, x ∈ {a,b}* and neither is empty } regular? Show it.
kind: classify
alphabet: [a, b]
language: {set: '{ w x w^R | |w| > 0, |x| > 0 }'}
equals: {regex: 'aΣΣ*a + bΣΣ*b'}
solutions:
  - a(a+b)(a+b)*a + b(a+b)(a+b)*b
mistakes:
  - answer: {word: a^p b a^p, i: 2}
    hint: The filling x can take in all but the first and the last symbol.
accepts: [aba, babb]
rejects: [aa, abb]
