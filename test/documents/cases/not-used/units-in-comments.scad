n_shaft = 400; // rpm
          ^^^ not used
// Operating temperature in °C
heat = 130;
CENTRIFUGE_RPM = 4000;

bush = "SRE20"; // nb: load=30 stroke=200 cpm=10
