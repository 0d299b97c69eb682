units: {force: kN}
parts:
  - part: TK25
    load: 9
          ^ static-overload
