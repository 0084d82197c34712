import inspect
import json
import re
from datetime import date

import pytest
import rdflib

import sargraph
from tests.compatibility.pins import broken, broken_fields, fields_of, pinned
from tests.compatibility.shell import DAY, STORED

RIDGE, EVERY_KEY = STORED / "ridge.yaml", STORED / "every-key.yaml"
_REPORT = "to_json to_text "
DOCUMENTED = {
    "CheckReport": _REPORT + "ok as_of teams errors to_html to_markdown to_csv to_xlsx",
    "PositionsReport": _REPORT + "as_of errors",
    "MissionReport": _REPORT + "ok type why verdict gaps notices",
    "CrosswalkReport": _REPORT + "to_html to_markdown to_csv to_sssom",
    "QueryReport": _REPORT + "rows errors notices serialize",
    "MusterReport": _REPORT + "ok to_html to_yaml",
    "PlanReport": _REPORT + "ok errors to_html to_yaml",
    "ForecastReport": _REPORT + "ok errors to_html",
    "FillReport": _REPORT + "ok errors to_html to_csv",
    "Assessment": "id name organization as_of claims meets ok results next notices",
    "TypeResult": "type verdict gaps to_supply profiles",
    "Gap": "criterion label severity need have who message remedy source basis",
    "Conversion": "text errors notices",
    "InputError": "cause suggestion place",
    "Place": "file line sheet row column field",
}


def signature_lines(name, function):
    yield name
    for position, each in enumerate(inspect.signature(function).parameters.values()):
        if each.kind != each.KEYWORD_ONLY:
            yield f"{name} argument {position} is {each.name}"
        if each.kind != each.POSITIONAL_ONLY:
            yield f"{name}({each.name}=)"
        if each.default is each.empty:
            yield f"{name} needs {each.name}"
        else:
            yield f"{name}({each.name}=) defaults to {each.default!r}"
        for word in re.findall(r"'\w+'|\b(?:str|int|float|bool|date|PathLike)\b", str(each.annotation)):
            yield f"{name}({each.name}=) takes {word}"


def test_names_and_signatures():
    today = set(sargraph.__all__)
    for name in sargraph.__all__:
        public = getattr(sargraph, name)
        if inspect.isfunction(public) or name == "InputError":
            today.update(signature_lines(name, public))
        for method in DOCUMENTED.get(name, "").split():
            if inspect.isfunction(function := getattr(public, method, None)):
                today.update(signature_lines(f"{name}.{method}", function))
    assert broken(pinned("python-signatures", today), today) == []


def attribute_lines(value, path):
    kind = type(value).__name__
    if kind in DOCUMENTED or isinstance(value, sargraph.InputError):
        kind = "InputError" if isinstance(value, sargraph.InputError) else kind
        assert kind == "Place" or isinstance(value, getattr(sargraph, kind))
        yield f"{path}: {kind}"
        yield f"{kind}: object"
        for name in DOCUMENTED[kind].split():
            held = getattr(value, name)
            if callable(held):
                yield f"{kind}.{name}(): {type(held('csv') if name == 'serialize' else held()).__name__}"
            else:
                yield from attribute_lines(held, f"{kind}.{name}")
    elif isinstance(value, tuple | list):
        yield f"{path}: {kind}"
        for each in value:
            yield from attribute_lines(each, f"{path}[]")
    else:
        yield next(fields_of(value, path))


def test_what_functions_return():
    land, day = {"types": "nims-land-1", "as_of": DAY}, date.fromisoformat(DAY)
    with pytest.raises(ValueError, match="quantity") as raised:
        sargraph.check({"team": "A", "equipment": [{"item": "Litter", "quantity": -1}]})
    results = {
        "check": sargraph.check([RIDGE, str(EVERY_KEY), {"team": "Bare"}, {"teem": "Bad"}], as_of=day),
        "positions": sargraph.positions(EVERY_KEY, position="Land SAR Technician Type 2", as_of=DAY),
        "mission": sargraph.mission(STORED / "mission.yaml"),
        "compare": sargraph.compare("nims-land-2", "nims-land-1"),
        "sparql": sargraph.sparql("gaps-of-team", RIDGE, arguments={"id": "example-ridge"}, as_of=DAY),
        "muster": sargraph.muster(RIDGE, order={"nims-land-2": 1}, without="Gus Ginkgo", as_of=DAY),
        "plan": sargraph.plan(RIDGE, **land),
        "forecast": sargraph.forecast(RIDGE, until="2027-06-01", **land),
        "fill": sargraph.fill(RIDGE, near_misses=1, **land),
        "convert": sargraph.convert(rdflib.Graph().parse(STORED / "every-key.ttl"), format="json"),
        "template": sargraph.template("nims-land-2"),
        "template_workbook": sargraph.template_workbook("nims-land-2"),
        "export_shapes": sargraph.export_shapes("nims-land-2"),
        "export_team": sargraph.export_team(RIDGE, **land),
        "export_schema": sargraph.export_schema(),
        "raised": raised.value,
    }
    today = {line for name, result in results.items() for line in attribute_lines(result, name)}
    assert broken_fields(pinned("python-results", today), today) == []
    assert json.loads(results["convert"].text)["id"] == "tamarack/1"
