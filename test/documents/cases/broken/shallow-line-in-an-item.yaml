parts:
  - part: SRE20
    load: 30
	rpm: 400
^^^^^ bad-value: tabs
  - part: SRE25
    rpm: 300
         ^^^ over-rpm
rpm: 1450
