#define SHAFT_RPM 400
                  ^^^ unread: 400 rpm
static const double ambient_temp_C = 130;
                                     ^^^ unread: 130 °C

void winder(void) {
  // nb: load=30 stroke=200
  //     cpm=10
  bush("SRE20");
}
