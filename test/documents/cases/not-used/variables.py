SHAFT_RPM = 400
            ^^^ not used
MOTOR_RPM = 3000
temp = 200
speed = 9600


class Fan:
    rpm = 5000


def spool():
    rpm = 1000
    return "SR20UU"  # nb: load=30 stroke=20 cpm=10 rpm=100


def winder():
    return "SRE20"  # nb: load=30 stroke=200 cpm=10
