"""What two versions of the package are asked: a calculator with its inputs, or the words of a command."""

from calc.calculators import NAMES, calculator
from calc.codes.registry import CODES
from tests.reference.cases import CASES
from tests.schedule.files import case, etabs, stations, text

_EXPORT = text(
    etabs(
        case("U1", stations(-1200, 40, 90)),
        case("U2", stations(300, -60, 20, M2=15)),
        case("U1", stations(-2600, 10, -80), label="C2", unique=2),
    )
)


def worked_cases():
    """Every reference case and every calculator's example."""
    examples = ({"calculator": name, "inputs": dict(calculator(name).example)} for name in NAMES)
    return [{key: each[key] for key in ("calculator", "inputs")} for each in (*CASES, *examples)]


def under(code, cases):
    """Those of the cases that take a code, under this one and by each method."""
    for each in cases:
        names = [declared.name for declared in calculator(each["calculator"]).inputs]
        if "code" in names:
            for method in ({"method": "lrfd"}, {"method": "asd"}) if "method" in names else ({},):
                yield each | {"inputs": each["inputs"] | {"code": code} | method}


def batch_under(code):
    words = ["batch", "-", f"code={code}", "section=WF 300x300", "grade=BJ 37", "L=4 m"]
    return [{"command": [*words, *flag], "stdin": _EXPORT} for flag in ([], ["--json"])]


def every_case(further=()):
    worked = worked_cases()
    helps = ([*name, "--help", "--lang", lang] for name in ([], ["batch"], *zip(NAMES)) for lang in ("en", "id"))
    return [
        *worked,
        *(each for code in CODES for each in (*under(code, worked), *batch_under(code))),
        *({"command": words} for words in helps),
        *({key: each[key] for key in ("calculator", "inputs")} for each in further),
    ]
