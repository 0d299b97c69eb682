conditions:
	temp: 60
 ^^^^^^^^ unread: cannot be indented with tabs
parts:
  - { part: TK20UU, load: 150 }
