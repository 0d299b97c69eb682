- part: SRE20
  load: 30
  duty:
    - { name: slow, rpm: 100 }
    - { name: fast, rpm: 400, strok: 5 }
                         ^^^ over-rpm
                              ^^^^^ bad-value: Did you mean stroke?
- part: SRE25
  duty: ["rpm=100", "rpm=300"]
                         ^^^ over-rpm
- part: SRE30
  load_cases:
    idle: { rpm: 5 }
    rapid: { rpm: 500 }
                  ^^^ over-rpm
