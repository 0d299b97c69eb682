parts:
  - part: SRE20
    name: a: b
           ^ bad-value: broken
    rpm: 400
  - part: SRE25
    rpm: 300
  - part: SRE30
    name: a: b
