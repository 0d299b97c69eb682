"""Winding head of a coil winder: housings for its bushes, in CadQuery."""

import cadquery as cq

traverse_bush = "SR20UU"  # nb: load=60N stroke=25mm cpm=60 rpm=500 lube=oil
guide_bush = "SRE16"  # nb: load=4kgf stroke=120 cpm=20 rpm=400

# nb: load=90 stroke=30 cpm=45 shaft=20p6 housing=32J7
tension_bush = "SR20"

lift_bush = "TK10-OP"

STATUS_REGISTER = "SR11"  # a look-alike, which is left alone


def housing(bore: float, length: float, wall: float = 6.0) -> cq.Workplane:
    side = bore + 2 * wall
    return cq.Workplane("XY").box(side, side, length).faces(">Z").hole(bore)


traverse_housing = housing(bore=32, length=45)
guide_housing = housing(bore=28, length=37)
