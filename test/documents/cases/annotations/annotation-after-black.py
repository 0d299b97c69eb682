bush = make_bush(
    "SRE20",
    length=42,
)  # nb: rpm=400
             ^^^ over-rpm
