parts:
  - part: TKA20UU
    qty: 4
    load: 40 kgf
    stroke: 0.4 m
    cpm: 12
    temp: -10..60
  - part: SR30BUU
    load: 300 N
    stroke: 60
    cpm: 30
    nb-ignore: over-stroke
