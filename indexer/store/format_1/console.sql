-- `key` is the name without its case.
CREATE TABLE accounts (
    key TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    password_hash TEXT NOT NULL,
    created INTEGER NOT NULL
) WITHOUT ROWID;

-- The cookie holds a token, and this table only its digest.
CREATE TABLE sessions (digest BLOB PRIMARY KEY, account TEXT NOT NULL, expires INTEGER NOT NULL) WITHOUT ROWID;

-- Recent attempts that did not succeed. Both are digests: a password is often typed for a name.
CREATE TABLE sign_in_attempts (name BLOB NOT NULL, address BLOB NOT NULL, time INTEGER NOT NULL);

-- Imports, and publications of a version of the profile. `details` and `outcome` are JSON.
CREATE TABLE jobs (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    state TEXT NOT NULL,
    author TEXT NOT NULL,
    created INTEGER NOT NULL,
    attempts INTEGER NOT NULL,
    details TEXT NOT NULL,
    outcome TEXT NOT NULL
);

-- Words and a count, with no time or address. The row number alone tells which were met lately.
CREATE TABLE fruitless_searches (
    number INTEGER PRIMARY KEY,
    query TEXT NOT NULL UNIQUE,
    count INTEGER NOT NULL
);
