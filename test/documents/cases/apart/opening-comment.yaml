# The shaft turns at 400 rpm.
  ^^^^^^^^^^^^^^^^^^^^^^^^^^^ unread: 400 rpm

bom:
  - { part: SRE20, load: 30, stroke: 200, cpm: 10 }
