- part: SRE20
  loads: [30, 5000]
  ^^^^^ unread
- part: TK25
        ^^^^ =
  location: [1, 2, 3]
  rotation: 30
