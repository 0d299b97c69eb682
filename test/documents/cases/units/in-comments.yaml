# All loads in kgf
- part: TK25
        ^^^^ = load=20 kgf, stroke=0.2 m
  load: 20
  stroke: 0.2  # m
- part: TK30
        ^^^^ = load=0.3 kN, stroke=200 mm
  load: 0.3  # kN, radial
  stroke: 200  # in the oven
- part: TK25
  load: 30  # 9 kN when jammed
              ^^^^^^^^^^^^^^^^ unread
