"""The bounds on every request, tried on a small application whose work ends only when it is stopped."""

import asyncio
import json
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext

import anyio
import pytest
from starlette.responses import Response

from sargraph.allocate.solver.program import Deadline
from sargraph.web.problems import problem_response
from sargraph.web.serving import server_for
from sargraph.web.settings import Limits
from sargraph.web.traffic import Bounds, Rank, Traffic, Turns, Visit, this_visit
from sargraph.work import Cause, Work, checkpoint, see_through, working_time

pytestmark = pytest.mark.anyio


@pytest.fixture
def anyio_backend():
    return "asyncio"


class Server:
    def __init__(self, **limits):
        self.traffic, self.at_work, self.is_assessed = Traffic(), 0, False
        self._turns = {rank: Turns(at_once=1, waiting=1) for rank in Rank}
        self._bounds = Bounds(self._route, Limits(**limits), self.traffic, self._rank_of, self._refusal)

    def ask(self, path, rank=Rank.PUBLIC, method="POST", stalls=False):
        """Return the task that gives the status and the cause, and the function that hangs up."""
        incoming, sent = asyncio.Queue(), []
        incoming.put_nowait({"type": "http.request", "body": b"x", "more_body": stalls})
        scope = {"type": "http", "method": method, "path": path, "headers": [], "rank": rank}

        async def send(message):
            sent.append(message)

        async def answer():
            await self._bounds(scope, incoming.get, send)
            return sent[0]["status"], json.loads(sent[1]["body"] or "{}").get("detail", "")

        return asyncio.create_task(answer()), lambda: incoming.put_nowait({"type": "http.disconnect"})

    async def until(self, condition):
        with anyio.fail_after(30):
            while not condition():
                await anyio.sleep(0.001)

    async def _route(self, scope, receive, send):
        if "after-worker" in scope["path"]:
            await this_visit().wait_for_worker(lambda: self.is_assessed, 600)
        async with (
            nullcontext() if "without-turn" in scope["path"] else self._turns[this_visit().rank].take()
        ):
            if scope["path"].startswith("/endless"):
                await anyio.to_thread.run_sync(self._endless)
        await Response()(scope, receive, send)

    def _endless(self):
        self.at_work += 1
        try:
            while True:
                checkpoint()
                time.sleep(0.001)
        finally:
            self.at_work -= 1

    async def _rank_of(self, request):
        return request.scope["rank"]

    async def _refusal(self, _, error):
        return problem_response(error)


async def test_work_ends_when_its_client_has_gone():
    server = Server(request_seconds=600)
    answer, hang_up = server.ask("/endless")
    await server.until(lambda: server.at_work)
    hang_up()
    await server.until(answer.done)
    assert (server.at_work, server.traffic.visits) == (0, set())


async def test_the_public_fills_only_its_own_turns_and_everything_ends_at_a_shutdown():
    server = Server(request_seconds=600)
    (working, _), (queued, _), (turned_away, _) = (server.ask("/endless") for _ in range(3))
    stalled, _ = server.ask("/brief", stalls=True)
    assert (await turned_away)[0] == 503
    assert (await server.ask("/brief", Rank.COORDINATOR)[0])[0] == 200
    assert not any(answer.done() for answer in (working, queued, stalled))
    server.traffic.stop_all()
    assert [(await answer)[0] for answer in (working, queued, stalled)] == [503] * 3


async def test_a_route_that_takes_no_turn_cannot_use_up_the_threads_either():
    server = Server(request_seconds=600)
    crowd = [server.ask("/endless/without-turn") for _ in range(50)]
    await server.until(lambda: server.at_work == 8)
    _, hang_up = server.ask("/endless", Rank.COORDINATOR)
    await server.until(lambda: server.at_work == 9)
    for _, leave in [*crowd[:-1], (None, hang_up)]:
        leave()
    await server.until(lambda: (server.at_work, len(server.traffic.visits)) == (1, 1))
    server.traffic.stop_all()
    assert (await crowd[-1][0])[0] == 503


async def test_requests_that_waited_for_the_worker_go_on_a_few_at_a_time():
    server = Server(request_seconds=600)
    crowd = [server.ask("/endless/without-turn/after-worker")[0] for _ in range(20)]
    await server.until(lambda: server.traffic.awaiting_worker[Rank.PUBLIC] == 20)
    server.is_assessed = True
    await server.until(lambda: server.at_work and not server.traffic.awaiting_worker[Rank.PUBLIC])
    working = server.traffic.working[Rank.PUBLIC]
    server.traffic.stop_all()
    await asyncio.gather(*crowd)
    assert working <= 8


async def test_stalled_uploads_keep_out_neither_readers_nor_the_coordinator():
    server = Server(requests_at_once=2, silence_seconds=600)
    stalled = [server.ask("/brief", stalls=True)[0] for _ in range(2)]
    asked = [server.ask("/brief"), server.ask("/brief", method="GET"), server.ask("/brief", Rank.COORDINATOR)]
    assert [(await answer)[0] for answer, _ in asked] == [503, 200, 200]
    server.traffic.stop_all()
    await asyncio.gather(*stalled)


@pytest.mark.parametrize("limit", ["silence_seconds", "upload_seconds"])
async def test_a_stalled_upload_times_out(limit):
    status, cause = await Server(**{limit: 0.01}).ask("/brief", stalls=True)[0]
    assert (status, "limit of 0.01 seconds" in cause) == (408, True)


def test_work_that_gives_way_loses_none_of_the_solvers_time():
    work = Work(must_give_way=lambda: True)
    with work.as_current():
        checkpoint()
        paused_clock = working_time()
    assert working_time() - paused_clock >= work.paused_seconds > 0


def test_a_connection_whose_headers_stall_is_closed():
    server = server_for(Response(), Traffic(), Limits(silence_seconds=0.05))
    server.config.lifespan = "off"
    with (
        socket.create_server(("127.0.0.1", 0)) as listener,
        ThreadPoolExecutor() as pool,
        socket.create_connection(listener.getsockname(), timeout=30) as connection,
    ):
        connection.sendall(b"GET / HTTP/1.1\r\nHost: local")
        running = pool.submit(server.run, [listener])
        try:
            assert (connection.recv(1), running.done()) == (b"", False)
        finally:
            server.should_exit = True


@pytest.mark.parametrize("end", [lambda work: work.allow(60), lambda work: work.stop(Cause.SHUTDOWN, 60)])
def test_the_solver_gets_no_more_time_than_its_request_has_left(end):
    end(work := Work())
    with work.as_current():
        assert 0 < Deadline(600).seconds_left() <= 60
        see_through()
        assert Deadline(600).seconds_left() > 60


def test_work_that_has_stored_something_is_not_stopped():
    work, answers = Work(), []
    with work.as_current():
        see_through()
        work.stop(Cause.TIME_LIMIT)
        checkpoint()
        answers.append("stored")
    assert answers == ["stored"]


async def test_the_worker_gives_way_to_requests_unless_one_as_urgent_waits_for_it():
    traffic, seen = Traffic(), []
    with Visit(Rank.UNIT, traffic).in_progress():
        seen.append(traffic.has_work_above_worker())
        for rank in Rank.PUBLIC, Rank.UNIT:
            with (waiter := Visit(rank, traffic)).in_progress():
                gave_way = []
                await waiter.wait_for_worker(
                    lambda to=gave_way: to.append(traffic.has_work_above_worker()) or len(to) > 1, 1
                )
                seen.append(gave_way[1])
    assert seen == [True, True, False]
