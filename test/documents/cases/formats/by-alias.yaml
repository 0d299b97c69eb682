bush: &bush TK20UU
axes:
  - &x { name: X, part: TK25UU, load: 100 }
  - { <<: *x, name: Y, load: 9000 }
                             ^^^^ static-overload: TK25UU
  - { name: Z, part: *bush, load: 3000 }
                                  ^^^^ static-overload: TK20UU
  - { name: W, bearing: *x, rpm: 30 }
                                 ^^ no-rotation: TK25UU
