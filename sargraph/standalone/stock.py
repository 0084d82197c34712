"""Whether the shared stock makes up what the members lack: their shortfalls are summed against it."""

from collections.abc import Sequence

from sargraph.standalone.needs import Need
from sargraph.standalone.people import UNITS
from sargraph.standalone.scope import Scope, block, both, either


class Ledger:
    """Writes sums over one row for each ?person, in which the team itself stands for its stock."""

    def __init__(self, needs: Sequence[Need], scope: Scope) -> None:
        self._needs = needs
        self._scope = scope
        self._columns: dict[frozenset[str], str] = {}

    def is_short(self, together: Sequence[Need]) -> str:
        """For one need, or for two that one unit could serve in the same person."""
        short = f"{self.shortfall(together)} > 0"
        bundled = [need for need in together if need.bundle]
        if not bundled:
            return short
        # However the sets in stock are given out, no more people than this are left to need a piece.
        pieces = (each for each in self._needs if each.bundle == bundled[0].bundle)
        in_need = f"IF({either(f'{self._lack(each)} > 0' for each in pieces)}, 1, 0)"
        loose = [self._stock(together)] if len(bundled) == len(together) else []
        return both([short, f"{_balance(' - '.join([self._has(bundled[0].bundle), *loose]), in_need)} > 0"])

    def shortfall(self, together: Sequence[Need]) -> str:
        first, last = self._lack(together[0]), self._lack(together[-1])
        return _balance(
            self._stock(together), first if first == last else f"IF({first} > {last}, {first}, {last})"
        )

    def rows(self) -> str:
        """The subquery, with a column for all that has been summed."""
        scope = self._scope
        sums = (
            f"  (SUM(IF(BOUND(?lot) && {scope.among('?item', kinds)}, {UNITS}, 0)) AS {column})"
            for kinds, column in self._columns.items()
        )
        lots = block(
            "?person sar:hasLot ?lot . ?lot sar:item ?item .",
            f"FILTER ({scope.among('?item', frozenset().union(*self._columns))})",
            scope.in_service("?lot"),
        )
        owned = block(lots, "OPTIONAL { ?lot sar:quantity ?quantity }")
        owners = block("$this sar:hasMember? ?person .", f"OPTIONAL {owned}")
        return block("SELECT DISTINCT $this ?person", *sums, f"WHERE {owners} GROUP BY $this ?person")

    def _has(self, kinds: frozenset[str]) -> str:
        return self._columns.setdefault(kinds, f"?has{len(self._columns) + 1}")

    def _stock(self, together: Sequence[Need]) -> str:
        return self._has(frozenset().union(*(need.kinds for need in together)))

    def _lack(self, need: Need) -> str:
        has = self._has(need.kinds)
        tests = [f"{has} < {need.quantity}"]
        tests += [f"{self._has(need.bundle)} = 0"] if need.bundle else []
        tests += ["?seated"] if need.seat else []
        return f"IF({' && '.join(tests)}, {need.quantity} - {has}, 0)"


def short_stock(sums: Sequence[Sequence[Need]], needs: Sequence[Need], scope: Scope) -> str:
    """One row if any of the sums is short. ?short is the shortfall of the first."""
    ledger = Ledger(needs, scope)
    faults = "\n  || ".join(map(ledger.is_short, sums))
    shortfall = ledger.shortfall(sums[0])
    counted = f"SELECT $this ({shortfall} AS ?short) WHERE {block(ledger.rows())} GROUP BY $this"
    return f"{counted}\nHAVING ({faults})"


def _balance(stock: str, lack: str) -> str:
    return f"SUM(IF(?person = $this, 0 - {stock}, {lack}))"
