- part: SRE20
        ^^^^^ = rpm=100 rpm
  motor: { rpm: 3000 }
  coupled: { name: Fan, rpm: 3000 }
  ratings: { load: 9000 }
  transform: { rotation: 900 }
  children:
    - { part: P-1, rpm: 3000 }
  application:
    motion: { rpm: 100 }
