conditions: { life: 5 y, use: 4000, reliability: 95 }
parts:
  - { part: SM20GUU, load: 30, stroke: 250, cpm: 20 }
            ^^^^^^^ = load=30 N, stroke=250 mm, cpm=20 cpm, life=5 y, use=4000 h/y, reliability=95 %
