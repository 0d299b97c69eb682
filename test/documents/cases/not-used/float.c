static const float shaft_rpm = 400.0f;
                               ^^^^^ not used

const char *guide = "SRE20"; // nb: load=30 stroke=200 cpm=10
