const front = bush("SRE20")
  .rotateX(90)
  .color("silver"); // nb: rpm=400
                               ^^^ over-rpm

// nb: rpm=500
           ^^^ over-rpm
const rear = (height) =>
  carriage
    .workplane("XY")
    .add(bush("SRE20"));

const third = heavy
  ? bush("SRE20")
  : sleeve(20, 32); // nb: rpm=600
                               ^^^ over-rpm
