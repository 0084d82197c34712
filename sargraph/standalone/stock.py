"""Whether the team has its equipment, and whether the shared stock makes up what the members lack.

Each owner's lots become one string, ?kit, in which `;<Helmet>###` is three helmets. One query sets every need
against every owner, and sums the members' shortfalls against the stock.
"""

from collections.abc import Mapping, Sequence

from sargraph.standalone.holdings import IS_AWAY
from sargraph.standalone.needs import MOST_UNITS, Need
from sargraph.standalone.people import UNITS
from sargraph.standalone.scope import Labels, Scope
from sargraph.standalone.sparql import (
    block,
    both,
    in_use,
    is_spent,
    joined,
    subquery,
    table,
    text,
    why_spent,
)

MESSAGE = "{?lacked} Source: {?source}"

_STROKES = f'REPLACE("{"#" * 10}", "#", "{"#" * (MOST_UNITS // 10)}")'
_NO_KINDS = "-"


class Ledger:
    """Writes a row for each ?owner and each need. A need's partner is one that the same unit could serve."""

    def __init__(self, needs: Sequence[Need], pairs: Sequence[tuple[Need, Need]], scope: Scope) -> None:
        self.needs = needs
        self._scope, self._labels = scope, Labels(scope.catalogue)
        self._partners = {**dict(pairs), **{second: first for first, second in pairs}}
        self.has_pairs = any(need in self._partners for need in needs)
        self.has_sets = any(need.bundle for need in needs)

    def reports_pair(self, need: Need) -> bool:
        """Return whether a need's row is the one that answers for it and its partner together."""
        partner = self._partners.get(need)
        return partner is not None and partner not in self.needs[: self.needs.index(need)]

    def rows(self, more: Sequence[Mapping[str, str | int]]) -> list[str]:
        """Return the lines that bind ?has, ?supply and each need's columns, to which `more` adds."""
        needs = table(
            [{**self._columns(need), **added} for need, added in zip(self.needs, more, strict=True)]
        )
        lines = [
            f"BIND ({_units('?kinds')} AS ?has)",
            'BIND (IF(?owner = $this || ?whom = "team", ?has, 0) AS ?supply)',
        ]
        if self.has_pairs:
            lines.append(f"BIND ({_units('?kinds2')} AS ?has2)")
            either_kind = _units('?kinds, "|", ?kinds2')
            lines.append(f"BIND (IF(?owner = $this, {either_kind}, 0) AS ?jointSupply)")
        if self.has_sets:
            lines += [f"BIND ({_units('?set')} AS ?sets)", f"BIND ({self._lacks_a_piece()} AS ?lacksPiece)"]
        return [self._kits(), needs, *lines]

    def lack(self, seated: str, side: str = "") -> str:
        """Return how many units ?owner lacks of the row's need, or of its partner if `side` is "2"."""
        is_asked = f'?whom{side} = "each"' + (
            f' || ?whom{side} = "seat" && {seated}' if seated != "false" else ""
        )
        tests = [
            "?isMember",
            f"({is_asked})",
            f"?has{side} < ?quantity{side}",
            *["?sets = 0"] * self.has_sets,
        ]
        return f"IF({' && '.join(tests)}, ?quantity{side} - ?has{side}, 0)"

    def _columns(self, need: Need) -> dict[str, str | int]:
        columns: dict[str, str | int] = {
            "whom": need.whom,
            "quantity": need.quantity,
            "kinds": self._labels.any_of(need.kinds),
        }
        if self.has_pairs:
            partner = self._partners.get(need)
            columns["whom2"], columns["quantity2"] = (
                (partner.whom, partner.quantity) if partner else ("none", 0)
            )
            columns["kinds2"] = self._labels.any_of(partner.kinds) if partner else _NO_KINDS
            columns["partner"] = partner.label if partner and self.reports_pair(need) else ""
        if self.has_sets:
            columns["set"] = self._labels.any_of(need.bundle) or _NO_KINDS
        return columns

    def _lacks_a_piece(self) -> str:
        expression = "false"
        for bundle in sorted({need.bundle for need in self.needs if need.bundle}, key=sorted):
            pieces = (self._labels.any_of(need.kinds) for need in self.needs if need.bundle == bundle)
            has_all = both(f"REGEX(?kit, {text(f'<(?:{kinds})>#')})" for kinds in pieces)
            expression = f"IF(?set = {text(self._labels.any_of(bundle))}, !{has_all}, {expression})"
        return f"?isMember && ?sets = 0 && {expression}"

    def _kits(self) -> str:
        """Return the subquery that writes an owner's lots as one string.

        A lot with both a status and an expiry has two rows, so it is first reduced to one.
        """
        lots = subquery(
            f'(MAX(COALESCE(IF({is_spent("?limit")}, {why_spent("?limit")}, ""), "")) AS ?spent)',
            "$this (sar:hasMember|sar:hasDog)? ?owner .",
            self._scope.binding_day,
            "OPTIONAL { ?owner sar:awayUntil ?back }",
            "OPTIONAL "
            + block(
                "?owner sar:hasLot ?lot . ?lot sar:item ?item .",
                "OPTIONAL { ?lot sar:quantity ?quantity }",
                "OPTIONAL { ?lot sar:status|sar:expires ?limit }",
            ),
            IS_AWAY,
            f'BIND (COALESCE(IF(isIRI(?item) && !?away, {self._labels.of("?item")}, ""), "") AS ?term)',
            f"BIND (COALESCE(xsd:integer({UNITS}), 0) AS ?units)",
            "BIND (COALESCE(?lot, ?owner) AS ?node)",
            in_use("?owner"),
            group_by="?owner ?away ?node ?term ?units",
        )
        units = f'IF(?spent = "", SUBSTR({_STROKES}, 1, ?units), CONCAT(" ", ?term, ?spent))'
        entry = f'CONCAT(";<", ?term, ">", {units})'
        return subquery(
            f"({joined(entry)} AS ?kit)",
            "# Each lot becomes ;<term> and a # for each unit, or why it does not count.",
            lots,
            "OPTIONAL { ?owner sar:name ?written }",
            'BIND (COALESCE(STR(?written), "") AS ?name)',
            "BIND (!?away && EXISTS { $this sar:hasMember ?owner } AS ?isMember)",
            group_by="?owner ?name ?isMember",
        )


def short_stock(ledger: Ledger, seating: str = "") -> str:
    """Return a query with a row for each need that is short. The subquery `seating` gives the ?seated."""
    seated = f"CONTAINS(?seated, {seated_as('?name')})" if seating else "false"
    described = [
        {"label": need.label, "source": str(need.criterion.source), "criterion": need.criterion.iri}
        for need in ledger.needs
    ]
    spent = 'REPLACE(?kit, CONCAT(";<(?:", ?kinds, ")>( [^;]*)|;[^;]*"), "$1")'
    sums = {
        "lacking": "SUM(?lack)",
        "stock": "SUM(?supply)",
        "names": joined('IF(?lack > 0, CONCAT(", ", ?name), "")'),
        "notes": joined(f'IF(?lack > 0 || ?owner = $this || ?whom = "team", {spent}, "")'),
    }
    lines = [seating, *ledger.rows(described), f"BIND ({ledger.lack(seated)} AS ?lack)"]
    if ledger.has_pairs:
        lines.append(f"BIND ({ledger.lack(seated, '2')} AS ?lack2)")
        sums |= {
            "lacking2": "SUM(?lack2)",
            "stock2": "SUM(IF(?owner = $this, ?has2, 0))",
            "jointLacking": "SUM(IF(?lack > ?lack2, ?lack, ?lack2))",
            "jointStock": "SUM(?jointSupply)",
            "jointNames": joined('IF(?lack + ?lack2 > 0, CONCAT(", ", ?name), "")'),
        }
    if ledger.has_sets:
        # However the sets in stock are given out, no more people than this are left to need a piece.
        sums["left"] = "SUM(IF(?lacksPiece, 1, 0) - IF(?owner = $this, ?sets, 0))"

    def short(lacking: str, stock: str) -> str:
        fewer = f'IF(?set != "{_NO_KINDS}" && ?left < {lacking}, ?left, {lacking})'
        return f"{fewer if ledger.has_sets else lacking} - {stock}"

    fault = "?short > 0"
    sentence = """CONCAT("Needs ", STR(?short), " more ", ?label, IF(?names = "", "", CONCAT(
  IF(?stock > 0, CONCAT(": the stock has ", STR(?stock)), ","), " for", SUBSTR(?names, 2))), ".", ?notes)"""
    if ledger.has_pairs:
        fault += f' || ?partner != "" && {short("?lacking2", "?stock2")} <= 0'
        fault += f" && {short('?jointLacking', '?jointStock')} > 0"
        sentence = f"""IF(?short > 0, {sentence}, CONCAT("Needs more ", ?label, " or ", ?partner,
  " for", SUBSTR(?jointNames, 2), ": a unit that serves as both goes to one person."))"""
    keys = (
        "?whom ?quantity ?label ?source ?criterion"
        + " ?partner" * ledger.has_pairs
        + " ?set" * ledger.has_sets
    )
    columns = "".join(f"\n  ({total} AS ?{name})" for name, total in sums.items())
    return "SELECT $this (IRI(?criterion) AS ?value) ?lacked ?source WHERE " + block(
        subquery(columns + "\n ", *lines, group_by=keys),
        f'BIND (IF(?whom = "team", ?quantity - ?stock, {short("?lacking", "?stock")}) AS ?short)',
        f"FILTER (COALESCE({fault}, true))",
        f"BIND ({sentence} AS ?lacked)",
    )


def seated_as(name: str) -> str:
    """Return a person's name as ?seated has it, in which no name is part of another."""
    return f'CONCAT(";", ENCODE_FOR_URI({name}), "=")'


def _units(kinds: str) -> str:
    return f'STRLEN(REPLACE(?kit, CONCAT(";<(?:", {kinds}, ")>(#+)|;[^;]*"), "$1"))'
