oven:
  conditions: { temp: 100, rpm: 20 }
                                ^^ unread
  parts:
    - { part: TK20UU, load: 30 }
              ^^^^^^ temperature
table:
  parts:
    - { part: TK20UU, load: 30 }
              ^^^^^^ = load=30 N
    - { part: TK25UU, conditions: { load: 50, temp: 60 } }
              ^^^^^^ = load=50 N, temp=60 °C
