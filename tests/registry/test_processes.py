import os
from datetime import date

from benchmarks.teams import invented_teams
from sargraph.assess.judging import Evaluator
from sargraph.loading.reading import read_records
from sargraph.registry import Registry
from sargraph.registry.results import assessing, verdicts
from sargraph.registry.results.verdicts import fact_changes, summaries
from tests.support import DAY


def test_several_processes_store_what_one_does(tmp_path, catalogue, monkeypatch):
    evaluator = Evaluator(catalogue, date.fromisoformat(DAY))
    records = list(
        read_records([team | {"submitted": f"{DAY}T00:00:00Z"} for team in invented_teams(9)], catalogue)
    )

    def stored(name):
        with Registry(tmp_path / name, create=True) as registry:
            registry.add(records)
            context = verdicts.refresh(registry, evaluator)
            facts = {
                change.team_id: change.turtle for change in fact_changes(registry, context, personal=True)
            }
            return summaries(registry, context), facts

    alone = stored("alone")
    monkeypatch.setattr(verdicts, "_TEAMS_PER_PROCESS", 1)
    monkeypatch.setattr(verdicts, "_CHARACTERS_PER_BATCH", 5000)
    monkeypatch.setattr(os, "cpu_count", lambda: 2)
    monkeypatch.setattr(assessing, "evaluate", None)  # so that this process cannot be the one that does it
    assert stored("spread") == alone
    assert len(alone[0]) == 9
