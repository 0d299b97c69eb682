# nb: load=30 stroke=200
#     rpm=400
          ^^^ over-rpm
bush = "SRE20"
        ^^^^^ = load=30 N, stroke=200 mm, rpm=400 rpm
