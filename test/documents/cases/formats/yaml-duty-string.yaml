- part: SRE20
  duty: rpm=400
            ^^^ over-rpm
