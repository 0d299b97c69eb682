x_bush = "LM8UU"; // nb: load=25 stroke=220 speed=120mm/s life=3y running=smooth
/* nb: load=4kgf stroke=120 cpm=20 rpm=100 contact=2 */
spindle = "SRE16";
