"""A new form of condition must be a mypy error wherever code tells the forms apart."""

import ast
from collections import defaultdict
from typing import get_args

import pytest

from sargraph.catalogue.conditions import Condition
from tests.support import ROOT

FORMS = {form.__name__ for form in get_args(Condition)}
SCOPES = (ast.FunctionDef, ast.GeneratorExp, ast.ListComp, ast.SetComp, ast.DictComp)


def forms_in(node):
    return frozenset(name.id for name in ast.walk(node) if isinstance(name, ast.Name)) & FORMS


def own_nodes(scope):
    for child in ast.iter_child_nodes(scope):
        if not isinstance(child, SCOPES):
            yield child
            yield from own_nodes(child)


def has_silent_default(scope):
    """A `match` on forms has no `assert_never`, or one value is tested for one form after another."""
    matches, tests = [], defaultdict(set)
    for node in own_nodes(scope):
        if isinstance(node, ast.Match) and any(forms_in(case.pattern) for case in node.cases):
            matches.append(ast.unparse(node.cases[-1].body).startswith("assert_never("))
        elif isinstance(node, ast.Call) and ast.unparse(node.func) == "isinstance" and forms_in(node.args[1]):
            tests[ast.unparse(node.args[0])].add(forms_in(node.args[1]))
    return not all(matches) if matches else any(len(forms) > 1 for forms in tests.values())


def with_silent_defaults(source):
    functions = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.FunctionDef))
    return [
        function.name
        for function in functions
        if any(has_silent_default(node) for node in ast.walk(function) if isinstance(node, SCOPES))
    ]


def test_code_that_tells_forms_apart_is_exhaustive():
    package = ROOT / "sargraph"
    found = {
        f"{path.relative_to(package).as_posix()}:{name}"
        for path in package.rglob("*.py")
        if "catalogue.conditions" in (source := path.read_text("utf-8")) or path.name == "conditions.py"
        for name in with_silent_defaults(source)
    }
    assert found == set()


@pytest.mark.parametrize(
    ("body", "is_found"),
    [
        ("match part:\n  case Has(): pass", True),
        ("match part:\n  case Has(): pass\n  case _: pass", True),
        ("match part:\n  case Has(): pass\n  case _: assert_never(part)", False),
        ("return 1 if isinstance(part, Has) else 2 if isinstance(part, Count) else 0", True),
        ("return any(isinstance(inner, Not) or isinstance(inner, Count) for inner in walk(part))", True),
        ("return isinstance(part, Count)", False),
    ],
)
def test_a_silent_default_is_found(body, is_found):
    assert with_silent_defaults(f"def read(part):\n {body}") == ["read"] * is_found
