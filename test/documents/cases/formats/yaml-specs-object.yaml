- part: SRE20
  specs:
    rpm: 400
         ^^^ over-rpm
- part: SRE25
  properties:
    rpm: 400
         ^^^ over-rpm
- part: SRE30
  operating_conditions:
    rpm: 400
         ^^^ over-rpm
