"""How SNI 03-1729-2002 is cited."""

from calc.codes.common.notation import LK_NOTATION
from calc.core.working import Standard

STANDARD = Standard(
    "SNI 03-1729-2002",
    LK_NOTATION
    | {
        "Fy": "fy",
        "Fcr": "fcr",
        "Fez": "fez",
        "B1": "delta_b",
        "B2": "delta_s",
        "Cm": "cm",
        "Pe1": "N_crb",
        "Pe2": "N_crs",
        "Pr": "Nu",
        "Mnt": "M_ntu",
        "Mlt": "M_ltu",
        "F_crx": "f_crx",
        "F_cry": "f_cry",
        "F_crz": "f_crz",
        "F_crft": "f_clt",
        "Pn": "Nn",
        "P": "Nu",
        "phi_c": "phi_n",
    },
)
SLENDERNESS_CLAUSE = "7.6"
