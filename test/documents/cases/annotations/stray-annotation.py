bush = "SRE20"
height = 42
width = 30

spacer = make_spacer(5)  # nb: rpm=400
                           ^^^^^^^^^^^ stray-annotation
