bush = "SRE20"  # nb: 400rpm
                      ^^^^^^ over-rpm
