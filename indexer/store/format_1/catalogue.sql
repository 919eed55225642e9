CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;

-- Each transaction that changes records. Times never decrease. A record's datestamp is the time of
-- its `stamped` commit, so one row dates any number of records.
CREATE TABLE commits (number INTEGER PRIMARY KEY AUTOINCREMENT, time INTEGER NOT NULL);
CREATE INDEX commits_by_time ON commits (time);

CREATE TABLE records (
    number INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    source TEXT NOT NULL,
    control_number TEXT NOT NULL,
    authority INTEGER NOT NULL,
    format TEXT NOT NULL,
    deleted INTEGER NOT NULL,
    received_digest BLOB,            -- of the bytes, the source and the flags they were read with
    content_digest BLOB,             -- of the fields, whatever their serialisation
    public_digest BLOB,              -- of what a harvester receives
    sets TEXT NOT NULL,              -- OAI-PMH set specs between spaces; a tombstone keeps them
    cites TEXT NOT NULL,             -- keys of authority records and of scribes, as a JSON list
    changed INTEGER NOT NULL,        -- the commit after which the index must take it again
    stamped INTEGER NOT NULL         -- the commit that last changed what a harvester receives
);
CREATE INDEX records_by_digest ON records (received_digest);
CREATE INDEX records_by_change ON records (changed);
CREATE INDEX records_by_stamp ON records (stamped);
CREATE INDEX records_by_source ON records (source, authority, deleted);

-- Each record as it was received. It stands apart so that scans of `records` stay quick.
CREATE TABLE received (
    number INTEGER PRIMARY KEY,
    syntax TEXT NOT NULL,
    encoding TEXT NOT NULL,
    data BLOB NOT NULL
);

CREATE TABLE authority_keys (key TEXT NOT NULL, number INTEGER NOT NULL, PRIMARY KEY (key, number)) WITHOUT ROWID;
CREATE INDEX authority_keys_by_record ON authority_keys (number);
-- Scribes' names that a record gives in two scripts.
CREATE TABLE scribe_names (number INTEGER NOT NULL, key TEXT NOT NULL, romanised_key TEXT NOT NULL, name TEXT NOT NULL);
CREATE INDEX scribe_names_by_key ON scribe_names (key);
CREATE INDEX scribe_names_by_record ON scribe_names (number);
-- Keys whose citing records have yet to be marked as changed.
CREATE TABLE changed_authorities (key TEXT PRIMARY KEY) WITHOUT ROWID;

-- Every version of the library's overrides of the default profile, as JSON.
CREATE TABLE profiles (
    version INTEGER PRIMARY KEY,
    time INTEGER NOT NULL,
    author TEXT NOT NULL,
    summary TEXT NOT NULL,
    overrides TEXT NOT NULL
);
