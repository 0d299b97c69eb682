# Shaft lengths in m
- part: TK25
        ^^^^ = load=30 N, stroke=200 mm, cpm=10 cpm
  load: 30  # N (not kN)
  stroke_mm: 200
  cpm: 10  # VFD in Hz is set separately
- part: TK30
  load: 30  # kN figure in the datasheet is the rating
  ^^^^ unread
