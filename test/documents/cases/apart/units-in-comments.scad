n_shaft = 400; // rpm
          ^^^ unread: 400 rpm
// Operating temperature in °C
heat = 130;
       ^^^ unread: 130 °C
CENTRIFUGE_RPM = 4000;

bush = "SRE20"; // nb: load=30 stroke=200 cpm=10
