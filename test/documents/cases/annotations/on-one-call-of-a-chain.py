axis = (
    Assembly()
    .add(  # nb: rpm=100
        bush("SRE20")
              ^^^^^ = rpm=100 rpm
    )
    .add(bush("TK20UU"))
               ^^^^^^ =
)
