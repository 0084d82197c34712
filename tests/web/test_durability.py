import itertools
import re
import threading
from collections import Counter
from contextlib import suppress

import httpx
import psutil

from tests.web.server import serving

BATCH_SIZE = 5


def test_a_kill_during_writes_loses_nothing_acknowledged_and_splits_no_batch(tmp_path, cli):
    acknowledged, numbers, enough = [], itertools.count(), threading.Event()
    with serving(tmp_path / "registry.sqlite", token="") as server:
        headers = {"Authorization": f"Bearer {re.search(r'Token: (.{20,})', server.banner)[1]}"}

        def write():
            with suppress(httpx.TransportError):
                for number in numbers:
                    batch = [
                        {"team": f"Part {index}", "id": f"{number}-{index}"} for index in range(BATCH_SIZE)
                    ]
                    server.client.post("/api/teams", json=batch, headers=headers).raise_for_status()
                    acknowledged.append(str(number))
                    if len(acknowledged) >= 30:
                        enough.set()

        writers = [threading.Thread(target=write) for _ in range(4)]
        for writer in writers:
            writer.start()
        assert enough.wait(60)
        workers = psutil.Process(server.process.pid).children(recursive=True)
        server.process.kill()
        for writer in writers:
            writer.join()
    teams = cli("registry", "export", "-f", "json", "--registry", server.registry).json()
    stored = Counter(team["id"].partition("-")[0] for team in teams)
    assert set(acknowledged) <= set(stored)
    assert set(stored.values()) == {BATCH_SIZE}
    assert workers
    assert all(map(_ends, workers))


def _ends(process):
    """An orphan may stay a zombie, where nothing reaps it."""
    for _ in range(300):
        with suppress(psutil.TimeoutExpired):
            process.wait(0.1)
        if not process.is_running() or process.status() == psutil.STATUS_ZOMBIE:
            return True
    return False
