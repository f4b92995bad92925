"""Flexure worked again from the clauses, by a model, with none of the package's formulas.

Only the section's properties are shared. Each function works in its own code's units and returns N·mm or MPa.
Where it can, it takes another road: Lr is found as the root of Mcr = Mr, not by its closed form.
"""

from math import pi, sqrt

INCH, KSI, KGF_CM2 = 25.4, 6.894757293168361, 0.0980665


def between(x, x0, x1, y0, y1):
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def classical_moment(s, E, G, L):
    return pi / L * sqrt(E * s.Iy * (G * s.J + pi**2 * E * s.Cw / L**2))


def length_at(moment, falling):
    low, high = 1.0, 1e8
    for _ in range(70):
        middle = sqrt(low * high)
        low, high = (middle, high) if falling(middle) > moment else (low, middle)
    return low


def three_ranges(Lb, Cb, Lp, top, Mr, Mcr):
    Lr = length_at(Mr, Mcr)
    return top if Lb <= Lp else min(top, Cb * (between(Lb, Lp, Lr, top, Mr) if Lb <= Lr else Mcr(Lb)))


def ratios(s):
    i = s.shape
    return i.bf / 2 / i.tf, (i.d - 2 * i.tf - 2 * i.r) / i.tw


def aisc_360(s, Fy, E, Lb, Cb, year):
    """Mn of an I shape about x: F2 to F5."""
    i, root, (flange, web) = s.shape, sqrt(E / Fy), ratios(s)
    kc, My, h, ho = min(0.76, max(0.35, 4 / sqrt(web))), Fy * s.Sx, web * i.tw, i.d - i.tf
    flange_r = root if i.r else 0.95 * sqrt(kc / 0.7) * root
    aw = h * i.tw / (i.bf * i.tf)
    rt = i.bf / sqrt(12 + 2 * aw) if year >= 2016 else i.bf / sqrt(12 * ho / i.d + 2 * aw * h * h / (ho * i.d))
    Rpg = 1.0
    if web <= 3.76 * root:
        top = Fy * s.Zx
        r, J, Lp = (s.Iy * s.Cw / s.Sx**2) ** 0.25, s.J, 1.76 * s.ry * root
    else:
        slender = web > 5.7 * root
        top = My if slender else between(web, 3.76 * root, 5.7 * root, min(Fy * s.Zx, 1.6 * My), My)
        Rpg = 1 - aw * (web - 5.7 * root) / (1200 + 300 * aw) if slender else 1.0
        r, J, Lp = rt, 0 if slender else s.J, 1.1 * rt * root

    def Mcr(L):
        return s.Sx * pi**2 * E * (r / L) ** 2 * sqrt(1 + 0.078 * J * (L / r) ** 2 / (s.Sx * ho))

    lateral = three_ranges(Lb, Cb, Lp, top, 0.7 * My, Mcr)
    local = between(flange, 0.38 * root, flange_r, top, 0.7 * My)
    return Rpg * min(lateral, local if flange <= flange_r else 0.9 * E * kc * s.Sx / flange**2)


def _element(ratio, compact, slender, Mp, Mr):
    if ratio <= compact:
        return Mp
    return between(ratio, compact, slender, Mp, Mr) if ratio <= slender else Mr * (slender / ratio) ** 2


def sni_2002(s, fy, Lb, Cb, axis="x", Nu=0.0):
    """Mn of an I shape; None for a plate girder."""
    (flange, web), rolled = ratios(s), bool(s.shape.r)
    S, Z = (s.Sx, s.Zx) if axis == "x" else (s.Sy, s.Zy)
    fL, ke = fy - (70 if rolled else 115), min(0.763, max(0.35, 4 / sqrt(web)))
    Mp, Mr = fy * min(Z, 1.5 * S), fL * S
    local = _element(flange, 170 / sqrt(fy), 370 / sqrt(fL) if rolled else 420 * sqrt(ke / fL), Mp, Mr)
    if axis == "y":
        return local
    if web * sqrt(fy) > 2550:
        return None
    n = Nu / (0.9 * s.A * fy)
    compact = 1680 * (1 - 2.75 * n) if n <= 0.125 else max(665, 500 * (2.33 - n))
    by_web = _element(web * sqrt(fy), compact, 2550 * (1 - 0.74 * n), Mp, Mr)
    lateral = three_ranges(Lb, Cb, 1.76 * s.ry * sqrt(2e5 / fy), Mp, Mr, lambda L: classical_moment(s, 2e5, 8e4, L))
    return min(local, by_web, lateral)


def lrfd_1993(s, Fy_MPa, Lb, Cb, Pu=0.0):
    """Mn of an I shape about x; None for a plate girder."""
    (flange, web), rolled, Fy = ratios(s), bool(s.shape.r), Fy_MPa / KSI
    if web * sqrt(Fy) > 970:
        return None
    FL, kc = Fy - (10 if rolled else 16.5), min(0.763, max(0.35, 4 / sqrt(web)))
    Mp, Mr = Fy * min(s.Zx, 1.5 * s.Sx), FL * s.Sx
    flange_r = 141 / sqrt(FL) if rolled else 162 * sqrt(kc / FL)
    local = _element(flange, 65 / sqrt(Fy), flange_r, Mp, Mr)
    if flange > flange_r:
        local = s.Sx * (20_000 if rolled else 26_200 * kc) / flange**2
    n = Pu / (0.9 * s.A * Fy_MPa)
    compact = 640 * (1 - 2.75 * n) if n <= 0.125 else max(253, 191 * (2.33 - n))
    by_web = _element(web * sqrt(Fy), compact, 970 * (1 - 0.74 * n), Mp, Fy * s.Sx)
    lateral = three_ranges(Lb, Cb, 300 * s.ry / sqrt(Fy), Mp, Mr, lambda L: classical_moment(s, 29_000, 11_200, L))
    return min(local, by_web, lateral) * KSI


def asd_1989(s, Fy_MPa, Lb_mm, Cb, P=0.0):
    """Fb of an I shape about x; None for a plate girder."""
    d, bf, tw, tf, Lb = (size / INCH for size in (s.shape.d, s.shape.bf, s.shape.tw, s.shape.tf, Lb_mm))
    Fy, share, (flange, web) = Fy_MPa / KSI, P / s.A / Fy_MPa, ratios(s)
    if (d - 2 * tf) / tw > 760 / sqrt(0.6 * Fy):
        return None
    kc = 4.05 / web**0.46 if web > 70 and not s.shape.r else 1.0
    x = flange * sqrt(Fy / kc)
    if x > 95:
        Fb = 0.6 * Fy * (min(1, 1.293 - 0.00309 * x) if x < 195 else 26_200 / x**2)
    elif Fy > 65 or d / tw * sqrt(Fy) > (640 * (1 - 3.74 * share) if share <= 0.16 else 257):
        Fb = 0.6 * Fy
    else:
        Fb = 0.66 * Fy if flange * sqrt(Fy) <= 65 else Fy * (0.79 - 0.002 * x)
    if Lb > 76 * bf / sqrt(Fy) or Lb > 20_000 * bf * tf / (d * Fy):
        k = Lb / sqrt(tf * bf**3 / 12 / (bf * tf + (d - 2 * tf) * tw / 6))
        bending = 170e3 * Cb / k**2 if k * k > 510e3 * Cb / Fy else Fy * (2 / 3 - Fy * k * k / (1530e3 * Cb))
        Fb = min(Fb, 0.6 * Fy, max(bending, 12e3 * Cb * bf * tf / (Lb * d)))
    return Fb * KSI


def ppbbg_kip(s, Fy, L, beta_star, stiffened):
    h, b, tb, ts, basic, E = s.shape.d, s.shape.bf, s.shape.tw, s.shape.tf, Fy / 1.5, 2.1e6 * KGF_CM2
    if h > 75 * tb or L * ts < 1.25 * b * h:
        relative = L * sqrt(2 * (b * ts + tb * (h - 2 * ts) / 6) / s.Iy * 0.7 * Fy / E) / pi
        return basic / (1 if relative <= 0.183 else 1.41 / (1.593 - relative) if relative < 1 else 2.381 * relative**2)
    c1 = L * h / b / ts
    c = E / basic * (0.63 if beta_star is None else 0.21 * (3 + beta_star - 2 * beta_star**2))
    share = 0.7 * c / c1 if c1 >= c else 1 if c1 <= 250 else between(c1, 250, c, 1, 0.7)
    return basic * (share if stiffened else min(share, 0.042 * c1 * c * (tb / h) ** 3))
