student: s002
answers:
  q1: |
    δ         a     b
    ->* even  od    even
        odd   even  odd
  q2: b*ab*
  q3: {x: ε, y: ab, z: ba}
