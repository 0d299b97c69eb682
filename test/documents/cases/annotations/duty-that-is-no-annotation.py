a = "SRE20"  # nb rpm=400
                      ^^^ over-rpm
b = Bush("SRE20", rpm=400)
^^^^^^^^^^^^^^^^^^^^^^^^^^ unread
c = Bush("SRE20", rpm=400)  # nb: rpm=100
# The SRE20 bush turns at up to 250 rpm.
def pattern(nb: int = 4, part="SRE20"): ...
run("nb-bearings life SRE20 load=30")
