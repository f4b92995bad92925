"""Shear in a welded web 1000 clear and 1040 deep, model-written from the clauses, in stresses."""

from math import sqrt

KSI = 6.894757293168
E, FY = 200_000.0, 250.0
YEARS = {"aisc360-05": 5, "aisc360-10": 10, "sni1729-2015": 10, "aisc360-16": 16, "sni1729-2020": 16, "aisc360-22": 22}


def three_ranges(ratio, kv):
    w = sqrt(kv * E / FY)
    return 1 if ratio <= 1.1 * w else 1.1 * w / ratio if ratio <= 1.37 * w else 1.51 * w * w / ratio**2


def expected_for_girder(code, ratio, aspect):
    tw, ksi, recent = 1000 / ratio, FY / KSI, YEARS.get(code, 0) >= 16
    stiffened = aspect and aspect <= (3 if recent or code == "sni1729-2002" else min(3, (260 / ratio) ** 2))
    kv = 5 + 5 / aspect**2 if stiffened else 5.34 if recent else 5
    if code == "aisc-asd-1989":
        if ratio <= 380 / sqrt(ksi):
            return 0.4 * FY * 1040 * tw
        kv = 5.34 if not stiffened else 4 + 5.34 / aspect**2 if aspect < 1 else 5.34 + 4 / aspect**2
        Cv = 45000 * kv / ksi / ratio**2
        return min(0.4, (Cv if Cv < 0.8 else 190 * sqrt(kv / ksi) / ratio) / 2.89) * FY * 1000 * tw
    if code == "aisc-lrfd-1993":
        low, high, top = (187 * sqrt(kv), 234 * sqrt(kv), 26400 * kv) if stiffened else (418, 523, 132000)
        x = ratio * sqrt(ksi)
        stress = 0.6 * FY * min(1, low / x) if x <= high else top / ratio**2 * KSI
    elif recent:
        stress = 0.6 * FY * min(1, 1.1 * sqrt(kv * E / FY) / ratio)
    elif code == "sni1729-2002" and ratio > 1.37 * sqrt(kv * E / FY):
        stress = 0.9 * kv * E / ratio**2
    else:
        stress = 0.6 * FY * three_ranges(ratio, kv)
    return 0.9 * stress * 1040 * tw
