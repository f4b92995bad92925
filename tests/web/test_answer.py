"""Links and edits, as the worker sees them."""

import json

import pytest

from calc.calculators import NAMES, calculator
from calc.calculators.declaration import Choice
from calc.web import respond

PRESETS = {"code": "sni1729-2002", "section": "WF 300x300x10x15", "grade": "BJ 37", "L": "4 m", "P": "1500 kN"}


def ask(query=(), lang="en", units=None, calculator="compression", presets=None, **edits):
    request = {
        "calculator": calculator,
        "lang": lang,
        "presets": presets or list(PRESETS.items()),
        "query": list(query.items()) if isinstance(query, dict) else query,
        "edits": {name: {"text": text, "units": "si"} for name, text in edits.items()},
        "units": units,
    }
    return json.loads(respond(json.dumps(request)))


def test_a_link_takes_no_load_from_the_page_and_says_what_it_did_take():
    answer = ask({"section": "W14X90", "Fy": "50 ksi"})
    assert dict(answer["link"]) == {
        "code": "sni1729-2002",
        "section": "W14X90",
        "Fy": "50 ksi",
        "L": "4 m",
        "units": "si",
    }
    assert "The link does not give L," in answer["html"]


def test_tracking_parameters_and_units_alone_leave_the_example_whole():
    assert dict(ask({"utm_source": "mail", "fbclid": "1", "units": "us"})["link"]) == PRESETS | {"units": "us"}


@pytest.mark.parametrize("lang", ["en", "id"])
def test_a_link_reads_the_same_in_both_languages(lang):
    assert dict(ask({"L": "4.125 m"}, lang)["link"])["L"] == "4.125 m"
    assert "two ways" in ask({"L": "4,125 m"})["fields"]["L"]["error"]


@pytest.mark.parametrize("query", [[["P", "1 kN"], ["P", "9 kN"]], [["units", "cgs"]], [["Pu", "9 kN"]]])
def test_a_faulty_link_gives_no_result_and_stays_in_the_address_until_an_edit(query):
    opened = ask(query)
    assert (opened["state"], opened["link"]) == ("error", query)
    assert "data-result" not in opened["html"]
    assert ask(query, L="5")["state"] == "ready"


def test_every_wrong_field_is_marked_at_once():
    fields = ask(section="?", Fy="1", P="x")["fields"]
    assert [name for name, field in fields.items() if field["error"]] == ["section", "Fy", "P"]


def test_a_refused_number_keeps_the_unit_that_it_was_typed_in():
    assert ask(units="mks", Fy="2400")["fields"]["Fy"]["text"] == "2400 MPa"


def test_an_empty_field_shows_the_value_in_force():
    fields = ask(units="mks", code="ppbbg-1987")["fields"]
    assert [fields[name]["placeholder"] for name in ("Fy", "E", "Lx", "Kz")] == ["2400", "2100000", "400", "1"]


def test_a_refused_method_outlasts_an_edit_of_another_field():
    opened = ask([["method", "asd"]])
    assert (opened["state"], opened["link"]) == ("error", [["method", "asd"]])
    edited = ask([["method", "asd"]], L="5")
    assert (edited["state"], edited["fields"]["method"]["unused"]) == ("error", True)
    assert ask([["method", "asd"]], method="")["state"] == "ready"


@pytest.mark.slow
@pytest.mark.parametrize("name", NAMES)
def test_no_option_of_any_calculator_loses_a_given_value_and_a_reload_shows_the_same(name):
    chosen = calculator(name)
    example = list(chosen.example.items())
    for choice in (each for each in chosen.inputs if isinstance(each, Choice)):
        for option in (choice.options[0].key, choice.options[-1].key):
            typed = {**chosen.example, choice.name: option}
            for edits in (typed, {choice.name: option}):
                seen = ask(calculator=name, presets=example, **edits)
                assert not any(seen["fields"][each]["hidden"] for each in edits), option
                assert set(edits) <= set(dict(seen["link"])), option
                again = ask(seen["link"], calculator=name, presets=example)
                assert (again["state"], again["link"]) == (seen["state"], seen["link"]), option
                assert [each["hidden"] for each in again["fields"].values()] == [
                    each["hidden"] for each in seen["fields"].values()
                ]


def test_the_example_s_values_drop_out_only_where_nothing_can_pass():
    def after(name, query=(), **edits):
        return ask(query, calculator=name, presets=list(calculator(name).example.items()), **edits)

    for query in ((), after("seismic")["link"]):
        fields = after("seismic", query, code="sni1726-2002", S1="0.4")["fields"]
        assert (fields["Ss"]["hidden"], fields["S1"]["hidden"], fields["S1"]["unused"]) == (True, False, True)
    assert after("composite", kind="filled")["fields"]["b"]["unused"]


@pytest.mark.parametrize(
    ("name", "lang", "typed"),
    [
        ("L", "id", "1.500"),
        ("L", "en", "1,500 m"),
        ("L", "en", "3e2"),
        ("L", "en", "3x10^2"),
        ("L", "en", ""),
        ("section", "id", "pipe(D=200 mm, t=1.500 mm)"),
        ("section", "en", "pipe(D=20, t=15)"),
    ],
)
@pytest.mark.parametrize("units", ["si", "mks"])
def test_what_was_refused_is_refused_again_from_the_address_in_either_language(name, lang, typed, units):
    for other in ("en", "id"):
        link = ask(lang=lang, units=units, **{name: typed})["link"]
        opened = ask(link, other)
        assert opened["fields"][name]["error"]
        assert other != lang or opened["html"] == ask(lang=lang, units=units, **{name: typed})["html"]


def test_a_refused_number_from_a_link_is_spelled_for_the_page_that_shows_it():
    assert ask({"L": "1.125 kN"}, "id")["fields"]["L"]["text"] == "1,1250 kN"


def test_a_value_before_units_opens_in_them_and_one_after_it_in_its_own():
    query = [["code", "sni1729-2020"], ["section", "W14X90"], ["L", "4 m"], ["units", "mks"], ["Fy", "50 ksi"]]
    opened = ask(query)
    assert ([opened["fields"][name]["text"] for name in ("L", "Fy")], opened["link"]) == (["400", "50 ksi"], query)


@pytest.mark.parametrize("key", ["Pu.en.si", "P.fr.si", "P.en.cgs", "units.en.si"])
def test_a_draft_that_makes_no_sense_gives_no_result(key):
    assert ask({key: "9"})["state"] == "error"


@pytest.mark.parametrize("name", ["beam-column", "composite", "select"])
def test_a_moment_factor_has_a_field_and_is_marked_unused_at_second_order(name):
    example = list(calculator(name).example.items())
    assert not ask(calculator=name, presets=example)["fields"]["Cmx"]["hidden"]
    assert ask(calculator=name, presets=example, Cmx="0.9", analysis="second-order")["fields"]["Cmx"]["unused"]
