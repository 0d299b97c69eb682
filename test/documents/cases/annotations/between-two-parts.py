a = "SRE20"
# nb: rpm=400
  ^^^^^^^^^^^ stray-annotation

b = "SRE25"
