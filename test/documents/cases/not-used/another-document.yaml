machine: winder
rpm: 400
     ^^^ not used
---
part: FAN-1
rpm: 3000
---
part: SRE20
load: 30
stroke: 200
cpm: 10
