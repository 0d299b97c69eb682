parts:
  - part: SRE20
    load: 30
	rpm: 400
^^^^^ bad-value: tabs
  - part: SRE25
    rpm: 300
rpm: 1450
