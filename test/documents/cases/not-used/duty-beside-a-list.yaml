duty: { rpm: 400 }
             ^^^ not used
parts:
  - { part: SRE20, load: 30 }
