- part: TK20UU
        ^^^^^^ = load=150 N
  description: Linear bush
  load: 150
- part: A-81420
        ^^^^^^^ unrated
  description: Thomson ball bushing
  load: 900
- description: Linear bearing
  load: 100
  bearing: { part: TK25UU }
