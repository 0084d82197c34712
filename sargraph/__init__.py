"""Search and rescue resource typing. The names in `__all__` are the public API; the rest may change."""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = [
    "Assessment",
    "CheckReport",
    "Conversion",
    "CrosswalkReport",
    "FillReport",
    "ForecastReport",
    "Gap",
    "InputError",
    "LookupReport",
    "MissionReport",
    "MusterReport",
    "OrderReport",
    "PlanReport",
    "PositionsReport",
    "QueryReport",
    "Question",
    "TypeResult",
    "check",
    "compare",
    "convert",
    "export_graph",
    "export_ontology",
    "export_schema",
    "export_shapes",
    "export_team",
    "fill",
    "forecast",
    "lookup",
    "mission",
    "muster",
    "plan",
    "positions",
    "sparql",
    "template",
    "template_workbook",
]

if TYPE_CHECKING:
    from sargraph.api.checking import CheckReport, check
    from sargraph.api.comparing import CrosswalkReport, compare
    from sargraph.api.converting import Conversion, convert
    from sargraph.api.dataset import export_graph
    from sargraph.api.exporting import export_ontology, export_schema, export_shapes, export_team
    from sargraph.api.filling import FillReport, fill
    from sargraph.api.forecasting import ForecastReport, forecast
    from sargraph.api.lookup import LookupReport, lookup
    from sargraph.api.missions import MissionReport, mission
    from sargraph.api.mustering import MusterReport, muster
    from sargraph.api.ordering import OrderReport
    from sargraph.api.planning import PlanReport, plan
    from sargraph.api.positions import PositionsReport, positions
    from sargraph.api.querying import QueryReport, sparql
    from sargraph.api.templating import template, template_workbook
    from sargraph.assess.model import Assessment, Gap, Question, TypeResult
    from sargraph.errors import InputError
else:
    # Imported on first use, so that a command pays only for what it needs.
    _HOMES = {
        "api.checking": ("CheckReport", "check"),
        "api.comparing": ("CrosswalkReport", "compare"),
        "api.converting": ("Conversion", "convert"),
        "api.dataset": ("export_graph",),
        "api.exporting": ("export_ontology", "export_schema", "export_shapes", "export_team"),
        "api.filling": ("FillReport", "fill"),
        "api.forecasting": ("ForecastReport", "forecast"),
        "api.lookup": ("LookupReport", "lookup"),
        "api.missions": ("MissionReport", "mission"),
        "api.mustering": ("MusterReport", "muster"),
        "api.ordering": ("OrderReport",),
        "api.planning": ("PlanReport", "plan"),
        "api.positions": ("PositionsReport", "positions"),
        "api.querying": ("QueryReport", "sparql"),
        "api.templating": ("template", "template_workbook"),
        "assess.model": ("Assessment", "Gap", "Question", "TypeResult"),
        "errors": ("InputError",),
    }

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{home}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
