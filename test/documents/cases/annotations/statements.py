# nb: rpm=400
          ^^^ over-rpm


# The turret.
a = make(
    "SRE20",
)
b = make(  # nb: rpm=300
                     ^^^ over-rpm
    "SRE25",
)
c = [
    "SRE30",
    "motor",  # nb: rpm=3000
                ^^^^^^^^^^^^ stray-annotation
]
d = make(
    "SR21UU",
)  # nb-ignore unknown-size
