conditions:
	temp: 60
^^^^^^ bad-value: cannot be indented with tabs
parts:
  - { part: TK20UU, load: 150 }
