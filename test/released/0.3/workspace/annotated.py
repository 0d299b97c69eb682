# nb: load=100 stroke=200 cpm=20 fw=1.5
bush = "SM16GUU"
