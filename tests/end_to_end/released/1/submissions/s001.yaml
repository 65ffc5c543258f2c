student: s001
answers:
  q1: "(0+1)*01*"
  q2: |
    δ         0     1
    ->* even  even  odd
        odd   odd   even
  q3: {word: 0^(p+1) 1^p, i: 2}
