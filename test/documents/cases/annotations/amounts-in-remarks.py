a = "TK20UU"  # nb: load=200N (peak 9 kN)
                              ^^^^^^^^^^^ unread
b = "SRE20"  # nb: load=30 -- 400 rpm when indexing
                           ^^^^^^^^^^^^^^^^^^^^^^^^ unread
c = "TK20UU"  # nb: load=200 (FEA)
d = "TK20UU"  # nb: load=196 -- 20 kgf, from drawing 1204
