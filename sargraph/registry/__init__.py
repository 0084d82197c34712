"""The stored teams: one SQLite file that is the system of record."""

from sargraph.registry.database import registry_path
from sargraph.registry.teams import Registry, UnknownTeamError

__all__ = ["Registry", "UnknownTeamError", "registry_path"]
