/* nb: stroke = 100 mm, load = 0.2
 * kN */
const char *a = "TK20UU";
                 ^^^^^^ = load=0.2 kN, stroke=100 mm

// nb: load = 0.2
// kN (from FEA)
const char *b = "TK20UU";
                 ^^^^^^ = load=0.2 kN

/* nb: load = 10
   kgf */
const char *c = "TK20UU";
                 ^^^^^^ = load=10 kgf

// nb: load=30 (from the rig test in
// March) rpm=100
const char *d = "SRE20";
                 ^^^^^ = load=30 N, rpm=100 rpm

// nb: stroke=200
// in the first station
const char *e = "TK20UU";
                 ^^^^^^ = stroke=200 mm
