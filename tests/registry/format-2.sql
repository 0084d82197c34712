-- A registry as format 2 wrote it. Never edit this file: every later release must open it.
PRAGMA application_id = 1396789831;
PRAGMA user_version = 2;
CREATE TABLE counter (value INTEGER NOT NULL);
CREATE TABLE teams (id TEXT PRIMARY KEY, revision INTEGER NOT NULL, change INTEGER NOT NULL UNIQUE);
CREATE TABLE revisions (
    team TEXT NOT NULL REFERENCES teams ON DELETE CASCADE,
    number INTEGER NOT NULL,
    submitted TEXT NOT NULL,
    record TEXT NOT NULL, unit TEXT, decided TEXT,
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
    personal_facts TEXT NOT NULL, unit TEXT,
    PRIMARY KEY (team, context));
CREATE INDEX verdicts_by_change ON verdicts (context, change);
CREATE INDEX verdicts_by_first_day ON verdicts (context, first_day);
CREATE INDEX verdicts_by_last_day ON verdicts (context, last_day);
CREATE INDEX verdicts_by_next_lapse ON verdicts (context, next_lapse);
CREATE TABLE submissions (
    change INTEGER PRIMARY KEY,
    team TEXT NOT NULL,
    follows INTEGER NOT NULL,
    unit TEXT NOT NULL,
    submitted TEXT NOT NULL,
    record TEXT NOT NULL,
    state TEXT NOT NULL,
    decided TEXT,
    reason TEXT);
CREATE INDEX submissions_by_team ON submissions (team);
CREATE TABLE keys (
    name TEXT PRIMARY KEY,
    unit TEXT NOT NULL,
    digest TEXT NOT NULL UNIQUE,
    created TEXT NOT NULL);
CREATE INDEX verdicts_by_unit ON verdicts (context, unit);
CREATE TABLE outlooks (
    context TEXT NOT NULL REFERENCES contexts ON DELETE CASCADE,
    subject TEXT NOT NULL,
    first_day TEXT NOT NULL,
    last_day TEXT NOT NULL,
    counts TEXT NOT NULL,
    PRIMARY KEY (context, subject));
INSERT INTO counter VALUES (5);
INSERT INTO teams VALUES ('kept', 1, 4);
INSERT INTO revisions VALUES ('kept', 1, '2026-02-01T00:00:00+00:00',
    '{"team": "Kept", "organization": "Mesa SAR", "members": [{"name": "A"}]}', 'Mesa SAR', '2026-02-02T00:00:00+00:00');
INSERT INTO submissions VALUES
    (2, 'kept', 0, 'Mesa SAR', '2026-01-01T00:00:00+00:00', '{"team": "Kept", "organization": "Mesa SAR"}',
        'returned', '2026-01-02T00:00:00+00:00', 'No members'),
    (5, 'kept', 1, 'Mesa SAR', '2026-03-01T00:00:00+00:00',
        '{"team": "Kept", "organization": "Mesa SAR", "members": [{"name": "B"}]}', 'pending', NULL, NULL);
INSERT INTO keys VALUES
    ('mesa sar', 'Mesa SAR', '6575b7ae3797074c932ceb9aeaa667aa49555222cf026dd589b876073852bedc', '2026-01-01T00:00:00+00:00');
