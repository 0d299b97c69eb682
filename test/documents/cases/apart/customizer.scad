// Chamber temperature in °C
chamber_temp = 130; // [20:150]
               ^^^ unread: 130 °C

bush("SRE20"); // nb: load=30 stroke=200 cpm=10
