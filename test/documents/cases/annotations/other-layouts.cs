// nb: rpm=100
var bush = new Bearing
{
    PartNumber = "SRE20",
                  ^^^^^ = rpm=100 rpm
};

// Guide bush. nb: rpm=110
Add("SRE20");
     ^^^^^ = rpm=110 rpm

// nb: rpm=120
Open(@"C:\Parts\SRE20.SLDPRT");
                ^^^^^ = rpm=120 rpm

Open("Bearing_SRE20_v2.step"); // nb: rpm=130
              ^^^^^ = rpm=130 rpm
