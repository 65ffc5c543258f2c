student: s001
answers:
  q1: |
    δ         a     b
    ->* even  odd   even
        odd   even  odd
  q2: "b*a(b + ab*a)*"
  q3: {x: a, y: b, z: ba}
