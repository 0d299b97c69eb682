' nb: rpm=100
assembly.AddComponent _
    "SRE20", 0
     ^^^^^ = rpm=100 rpm
