- part: TK20UU
        ^^^^^^ = load=0.2 kN
  load: 0.2 # radial load [kN]
- part: TK20UU
        ^^^^^^ = load=0.3 kN
  load: 0.3 # worst case, in kN
