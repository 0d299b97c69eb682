conditions:
  - "Temperature: 100 °C"
  - lube: oil
parts:
  - { part: SRE20, load: 30 }
            ^^^^^ = load=30 N, lube=oil, temp=100 °C
