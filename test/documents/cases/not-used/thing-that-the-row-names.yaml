winder: { rpm: 400 }
               ^^^ not used
mixer: { rpm: 900 }
tank: { temperature: 150 °C }
lines:
  - { part: SRE20, where: winder, load: 30, stroke: 200, cpm: 10 }
  - { part: SRE25, where: lift, load: 30, stroke: 200, cpm: 10 }
