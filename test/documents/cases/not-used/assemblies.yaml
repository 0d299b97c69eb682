assemblies:
  - name: Winder
    rpm: 400
         ^^^ not used
    children:
      - { part: SRE20, load: 30, stroke: 200, cpm: 10 }
  - name: Lift
    motor: { rpm: 3000 }
    children:
      - { part: P-1, rpm: 900 }
      - { part: SRE25, load: 30, stroke: 200, cpm: 10 }
