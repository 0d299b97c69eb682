b = "SRE20"  # nb: load=30 at 400 rpm
                        ^^^^^^^^^^^^^ bad-value
