- part: SRE20
	name: Turret bush
 ^^^^^ bad-value: tabs
  rpm: 400
