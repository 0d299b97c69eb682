a("SRE20"); // nb: load=3
   ^^^^^ = load=3 kgf, rpm=400 rpm
            // kgf rpm=400
                       ^^^ over-rpm
/* nb: load=30
   rpm=300 */
       ^^^ over-rpm
b("SRE25");
// nb: load=30 rpm=
// 500
   ^^^ over-rpm
// speed is set below
c("SRE30");
