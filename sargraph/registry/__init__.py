"""The stored teams: one SQLite file that is the system of record."""

from sargraph.registry.database import registry_path
from sargraph.registry.teams import ConflictError, Registry, UnknownTeamError

__all__ = ["ConflictError", "Registry", "UnknownTeamError", "registry_path"]
