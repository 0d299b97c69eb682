parts:
  - part: SRE20
    load: 30
  rpm: 400
  ^^^^ bad-value: broken
