# The shaft turns at 400 rpm.
  ^^^^^^^^^^^^^^^^^^^^^^^^^^^ not used

bom:
  - { part: SRE20, load: 30, stroke: 200, cpm: 10 }
