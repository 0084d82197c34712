-- A registry as format 1 wrote it. Never edit this file: every later release must open it.
PRAGMA application_id = 1396789831;
PRAGMA user_version = 1;
CREATE TABLE counter (value INTEGER NOT NULL);
CREATE TABLE teams (id TEXT PRIMARY KEY, revision INTEGER NOT NULL, change INTEGER NOT NULL UNIQUE);
CREATE TABLE revisions (
    team TEXT NOT NULL REFERENCES teams ON DELETE CASCADE,
    number INTEGER NOT NULL,
    submitted TEXT NOT NULL,
    record TEXT NOT NULL,
    PRIMARY KEY (team, number));
CREATE TABLE removals (change INTEGER PRIMARY KEY, team TEXT NOT NULL);
CREATE TABLE published (url TEXT, graph TEXT, digest TEXT, PRIMARY KEY (url, graph));
CREATE TABLE contexts (key TEXT PRIMARY KEY, seen_change INTEGER NOT NULL, used TEXT NOT NULL);
CREATE TABLE verdicts (
    team TEXT NOT NULL REFERENCES teams ON DELETE CASCADE,
    context TEXT NOT NULL REFERENCES contexts ON DELETE CASCADE,
    team_change INTEGER NOT NULL,
    change INTEGER NOT NULL,
    first_day TEXT NOT NULL,
    last_day TEXT NOT NULL,
    next_lapse TEXT,
    claims_hold INTEGER NOT NULL,
    summary TEXT NOT NULL,
    public_facts TEXT NOT NULL,
    personal_facts TEXT NOT NULL,
    PRIMARY KEY (team, context));
CREATE INDEX verdicts_by_change ON verdicts (context, change);
CREATE INDEX verdicts_by_first_day ON verdicts (context, first_day);
CREATE INDEX verdicts_by_last_day ON verdicts (context, last_day);
CREATE INDEX verdicts_by_next_lapse ON verdicts (context, next_lapse);
INSERT INTO counter VALUES (2);
INSERT INTO teams VALUES ('old', 2, 2);
INSERT INTO revisions VALUES
    ('old', 1, '2026-01-01T00:00:00+00:00', '{"team": "Old"}'),
    ('old', 2, '2026-02-01T00:00:00+00:00', '{"team": "Old", "members": [{"name": "A", "qualifications": ["EMT"]}]}');
