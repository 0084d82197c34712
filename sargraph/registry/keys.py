"""Each unit's key. Only its digest is stored, from which the key cannot be had."""

import hashlib
import hmac
import secrets
from dataclasses import dataclass

from sargraph.documents.fields import MAX_NAME_LENGTH, name_key
from sargraph.errors import InputError
from sargraph.registry.database import Database
from sargraph.registry.history import COORDINATOR, now
from sargraph.registry.log import note
from sargraph.registry.refusals import ConflictError, UnknownUnitError
from sargraph.wording import nearest


@dataclass(frozen=True)
class UnitKey:
    unit: str
    created: str


@dataclass(frozen=True)
class NewKey(UnitKey):
    key: str


def add_key(database: Database, unit: str) -> NewKey:
    unit = " ".join(unit.split())
    if not (unit.isprintable() and 0 < len(unit) <= MAX_NAME_LENGTH) or name_key(unit) == COORDINATOR:
        raise InputError(
            "this is not a usable name for a unit", None, "Write it as its records' organization."
        )
    made = NewKey(unit, now(), f"sgk_{secrets.token_urlsafe(32)}")
    with database.writing() as connection:
        if row := connection.execute("SELECT unit FROM keys WHERE name = ?", [name_key(unit)]).fetchone():
            raise ConflictError(
                f'"{row[0]}" already has a key', None, "If it is lost, revoke it and add another."
            )
        values = [name_key(unit), unit, key_digest(made.key), made.created]
        connection.execute("INSERT INTO keys VALUES (?, ?, ?, ?)", values)
        note(connection, "made key", unit)
    return made


def unit_keys(database: Database) -> list[UnitKey]:
    with database.reading() as connection:
        return [UnitKey(*row) for row in connection.execute("SELECT unit, created FROM keys ORDER BY name")]


def revoke_key(database: Database, unit: str) -> str:
    """Revoke a unit's key, and return its name as it was stored. Its teams and submissions stay."""
    with database.writing() as connection:
        units = dict(connection.execute("SELECT name, unit FROM keys"))
        if name_key(unit) not in units:
            raise UnknownUnitError(f'"{unit}" has no key', None, nearest(unit, units.values()))
        connection.execute("DELETE FROM keys WHERE name = ?", [name_key(unit)])
        note(connection, "revoked key", units[name_key(unit)])
    return str(units[name_key(unit)])


def unit_with_key(database: Database, digest: str) -> str | None:
    with database.reading() as connection:
        row = connection.execute("SELECT unit FROM keys WHERE digest = ?", [digest]).fetchone()
    return str(row[0]) if row else None


def key_digest(key: str) -> str:
    """Return what is stored for a key. Registries hold these, so the two steps must stay as they are."""
    # A key has 256 random bits, so a slow hash would add nothing.
    inner = hmac.new(key.encode(errors="replace"), b"session", hashlib.sha256).hexdigest()
    return hashlib.sha256(inner.encode()).hexdigest()
