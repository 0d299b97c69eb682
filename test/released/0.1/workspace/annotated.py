traverse = "SR20UU"  # nb: load=60N stroke=25mm cpm=60 rpm=500 lube=oil
guide = "SRE16"  # nb: load = 4 kgf, stroke = 120, cpm = 20, rpm = 400 (measured)

# nb: load: 90; stroke: 30; cpm: 45
# nb: shaft=20p6 housing=32J7
tension = "SR20"

lift = "TK25"  # nb: load[kN]=0.668 speed=14 life>=9000km hardness=60-64 -- from the rig
special = "SR21UU"  # nb-ignore unknown-size: special order
# nb-ignore
spare = "TK10-OP"
