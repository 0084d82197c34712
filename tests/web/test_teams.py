import json
from concurrent.futures import ThreadPoolExecutor

from tests.registry.teams import land_team
from tests.web.server import AUTHORIZED, rows_of

TEAM_NAMES = {"query": "SELECT ?name { ?team a sar:Team ; sar:name ?name } ORDER BY ?name"}


def names_in_sparql(client):
    return [row["name"] for row in rows_of(client.get("/sparql", params=TEAM_NAMES))]


def test_submit_fetch_revise_and_delete(client):
    created = client.post("/api/teams", json=land_team("a/b ü"), headers=AUTHORIZED)
    address = created.headers["location"]
    assert (created.status_code, names_in_sparql(client)) == (201, ["Team a/b ü"])
    fetched = client.get(address, headers=AUTHORIZED)
    assert "nims-land-2" in fetched.json()["meets"]
    renamed = fetched.json()["record"] | {"team": "Renamed"}
    revised = client.put(address, json=renamed, headers=AUTHORIZED | {"If-Match": fetched.headers["etag"]})
    assert (revised.json()["revision"], names_in_sparql(client)) == (2, ["Renamed"])
    assert client.delete(address, headers=AUTHORIZED).status_code == 204
    assert (client.get(address).status_code, names_in_sparql(client)) == (404, [])


def test_of_several_edits_from_one_etag_exactly_one_wins(client):
    etag = client.put("/api/teams/ridge", json=land_team(), headers=AUTHORIZED).headers["etag"]

    def edit(number):
        record = land_team(organization=f"Unit {number}")
        return client.put(
            "/api/teams/ridge", json=record, headers=AUTHORIZED | {"If-Match": etag}
        ).status_code

    with ThreadPoolExecutor(6) as pool:
        assert sorted(pool.map(edit, range(6))) == [200, 412, 412, 412, 412, 412]
    assert client.delete("/api/teams/ridge", headers=AUTHORIZED | {"If-Match": etag}).status_code == 412


def test_an_etag_does_not_outlive_a_removal(client):
    etag = client.put("/api/teams/ridge", json=land_team(), headers=AUTHORIZED).headers["etag"]
    client.delete("/api/teams/ridge", headers=AUTHORIZED)
    assert client.put("/api/teams/ridge", json=land_team(), headers=AUTHORIZED).headers["etag"] != etag


def test_a_stored_team_is_not_overwritten_unawares(client):
    client.post("/api/teams", json=land_team(), headers=AUTHORIZED)
    batch = [land_team("new"), land_team(organization="Other")]
    assert client.put("/api/teams/ridge", json=batch[1], headers=AUTHORIZED).status_code == 428
    assert client.post("/api/teams", json=batch, headers=AUTHORIZED).status_code == 409
    assert names_in_sparql(client) == ["Team ridge"]
    revised = client.post("/api/teams?revise=true", json=batch, headers=AUTHORIZED)
    assert [team["outcome"] for team in revised.json()["teams"]] == ["added", "revised"]


def test_a_bad_batch_gives_the_command_lines_causes_and_stores_nothing(client, cli, tmp_path):
    batch = json.dumps([land_team(), {"team": "B", "membres": []}, {"team": "C", "claims": ["x"]}], indent=1)
    (tmp_path / "batch.json").write_text(batch)
    response = client.post("/api/teams", files={"files": ("batch.json", batch)}, headers=AUTHORIZED)
    expected = cli("check", tmp_path / "batch.json", "-f", "json").json()["errors"]
    assert (response.status_code, len(expected)) == (422, 2)
    assert [(error["cause"], error["line"]) for error in response.json()["errors"]] == [
        (error["cause"], error["line"]) for error in expected
    ]
    assert client.get("/api/teams").json()["total"] == 0


def test_the_list_is_paged_and_filtered(client):
    teams = [land_team(name) for name in "abc"] + [land_team("d", equipment=[]), {"team": "e"}]
    client.post("/api/teams", json=teams, headers=AUTHORIZED)
    pages, address = [], "/api/teams?limit=2&type=nims-land-2"
    while address:
        page = client.get(address).json()
        pages.append([team["id"] for team in page["teams"]])
        address = page["next"]
    assert pages == [["a", "b"], ["c"]]
    assert [team["id"] for team in client.get("/api/teams?failed_claims=true").json()["teams"]] == ["d"]


def test_the_server_sees_what_the_registry_commands_do(client, cli, tmp_path):
    path = client.app.state.current.site.settings.registry
    (tmp_path / "team.json").write_text(json.dumps(land_team()))
    assert names_in_sparql(client) == []
    cli("registry", "add", tmp_path / "team.json", "--registry", path)
    cli("registry", "list", "--as-of", "2030-01-01", "--registry", path)  # another day's verdicts stay apart
    assert names_in_sparql(client) == ["Team ridge"]
    assert client.get("/api/teams").json()["teams"][0]["failed_claims"] == []
    cli("registry", "remove", "ridge", "--registry", path)
    assert names_in_sparql(client) == []


def test_a_roster_with_a_title_takes_the_id_of_its_address(client):
    roster = "Oak Valley Search and Rescue\n\nName,Rank\nKim Oak,Searcher\nLee Elm,Searcher\n"
    response = client.put("/api/teams/oak", files={"files": ("members.csv", roster)}, headers=AUTHORIZED)
    assert (response.status_code, response.json()["id"]) == (201, "oak")
