part: TK20UU
load: 9 # taken from the simulation as kN per bush
^^^^ unread: simulation as kN
