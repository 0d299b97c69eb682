- part: SRE20
        ^^^^^ = load=30 N, rpm=400 rpm, lube=grease
  duty: 30 N, 400 rpm, grease
              ^^^^^^^ over-rpm
- part: SRE20
  rpm: 100
  duty: 9 kN radial
        ^^^^^^^^^^^ unread
- part: SRE20
        ^^^^^ = rpm=100 rpm
  duty: { description: winder, rpm: 100 }
