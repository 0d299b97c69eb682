- name: TK25UU
        ^^^^^^ =
  position: [0, 0, 10]
  rotation: [0, 90, 0]
- name: TK25UU
        ^^^^^^ =
  x: 10
  y: 20
  rotation: 90
