"""Adds a format to the one table, and prints what the product then does with it. Run as a program."""

import json
import sys
from pathlib import Path

from sargraph.documents import Document
from sargraph.records.accepting import record_in
from sargraph.records.codecs import Codec
from sargraph.records.formats import RECORD_FORMATS, RecordFormat


class RollCall(Codec):
    """A line for each team: its name and then its members, with bars between."""

    def split(self, text, file):
        return text.splitlines()

    def read(self, entry, file, catalogue, is_restoring):
        team, *names = entry.split("|")
        yield record_in(Document({"team": team, "members": [{"name": name} for name in names]}), catalogue)

    def write(self, sourced, catalogue):
        return "|".join([sourced.record.team, *(member.name for member in sourced.record.members)]) + "\n"


def use_it(folder):
    from fastapi.testclient import TestClient

    import sargraph
    from sargraph.cli import main
    from sargraph.web.app import create_app
    from sargraph.web.downloads import written
    from sargraph.web.settings import Settings

    for options in (["--format", "rollcall", "-o", folder / "named.txt"], ["-o", folder / "out" / "a.roll"]):
        try:
            main(list(map(str, ["convert", folder / "pine.yaml", *options])))
        except SystemExit as stop:
            assert not stop.code
    with TestClient(create_app(Settings(folder / "registry.sqlite", "t" * 40))) as client:
        upload = client.post("/api/check", content="Fir|Kit", headers={"Content-Type": "text/x-roll-call"})
    return {
        "read": json.loads(sargraph.convert(folder / "out", format="json").text),
        "uploaded": [team["name"] for team in upload.json()["teams"]],
        "download": dict(written("Fir|Kit\n", "rollcall", "Fir").headers),
    }


if __name__ == "__main__":
    RECORD_FORMATS["rollcall"] = RecordFormat("Rolls", (".roll",), ("text/x-roll-call",), "__main__:RollCall")
    print(json.dumps(use_it(Path(sys.argv[1]))))
