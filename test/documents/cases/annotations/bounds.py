a = "TK20"  # nb: load>=500
                      ^^^^^ bad-value: worst case
b = "TK20"  # nb: load<=500 stroke ≤ 200
     ^^^^ = load=500 N, stroke=200 mm
