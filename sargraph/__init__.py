"""Search and rescue resource typing. The names in `__all__` are the public API; the rest may change."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sargraph.api.checking import CheckReport as CheckReport
    from sargraph.api.checking import check as check
    from sargraph.api.exporting import export_ontology as export_ontology
    from sargraph.api.exporting import export_shapes as export_shapes
    from sargraph.api.exporting import export_team as export_team
    from sargraph.assess.model import Assessment as Assessment
    from sargraph.assess.model import Gap as Gap
    from sargraph.assess.model import TypeResult as TypeResult
    from sargraph.errors import InputError as InputError

# Imported on first use, so that a command pays only for what it needs.
_HOMES = {
    "Assessment": "assess.model",
    "CheckReport": "api.checking",
    "Gap": "assess.model",
    "InputError": "errors",
    "TypeResult": "assess.model",
    "check": "api.checking",
    "export_ontology": "api.exporting",
    "export_shapes": "api.exporting",
    "export_team": "api.exporting",
}

__all__ = list(_HOMES)

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
