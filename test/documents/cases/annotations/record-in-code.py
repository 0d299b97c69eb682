bush = {
    "part": "SRE20",
    "load_kN": 3,
               ^ unread: such as “nb: load=3 kN”
    "rpm": 400,
}
spare = {
    "part": "SR20UU",
    "motor_rpm": 3000,
    "mass": 120,
}
checked = {  # nb: rpm=100
    "part": "SRE20",
    "rpm": 100,
}
