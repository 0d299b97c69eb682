# nb: rpm=400
          ^^^ over-rpm

bush = "SRE20"
