duty: { rpm: 400 }
             ^^^ unread
parts:
  - { part: SRE20, load: 30 }
