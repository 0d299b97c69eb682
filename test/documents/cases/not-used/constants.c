#define SHAFT_RPM 400
                  ^^^ not used
static const double ambient_temp_C = 130;

void winder(void) {
  // nb: load=30 stroke=200
  //     cpm=10
  bush("SRE20");
}
