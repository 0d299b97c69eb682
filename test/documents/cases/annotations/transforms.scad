// nb: rpm=400
           ^^^ over-rpm
translate([0, 0, 10])
  rotate([0, 90, 0])
    bush("SRE20");
bush("TK25");
      ^^^^ =
