-- For the OAI-PMH provider. The triggers below keep these two tables.

-- Each set's records in the order of their datestamps, so that any page of any list is one seek away.
-- A record in "script:naskh" is in "script" too, and every record is in "source".
CREATE TABLE set_members (
    spec TEXT NOT NULL,
    marc21 INTEGER NOT NULL,         -- whether it is, or ever was, MARC 21
    stamped INTEGER NOT NULL,
    number INTEGER NOT NULL,
    PRIMARY KEY (spec, marc21, stamped, number)
) WITHOUT ROWID;

-- Records that turned into UNIMARC. Those who harvest `marc21` are told that they are deleted.
CREATE TABLE former_marc21 (number INTEGER PRIMARY KEY);

-- A commit's row is written after its changes. Once for the commit costs far less than once a record.
CREATE TRIGGER enter_sets BEFORE INSERT ON commits
WHEN new.number NOT IN (SELECT number FROM commits) BEGIN
    INSERT OR IGNORE INTO set_members
    SELECT iif(top, substr(value, 1, instr(value, ':') - 1), value),
           format = 'marc21' OR number IN former_marc21, stamped, number
    FROM records CROSS JOIN json_each('["' || replace(sets, ' ', '","') || '"]')
        CROSS JOIN (SELECT 0 AS top UNION ALL SELECT 1)
    WHERE stamped = new.number AND NOT authority;
END;

CREATE TRIGGER leave_sets AFTER UPDATE OF stamped ON records
WHEN old.stamped != new.stamped OR old.format != new.format BEGIN
    DELETE FROM set_members
    WHERE marc21 = (old.format = 'marc21' OR old.number IN former_marc21)
        AND stamped = old.stamped AND number = old.number AND spec IN (
            SELECT iif(top, substr(value, 1, instr(value, ':') - 1), value)
            FROM json_each('["' || replace(old.sets, ' ', '","') || '"]'), (SELECT 0 AS top UNION ALL SELECT 1));
    INSERT OR IGNORE INTO former_marc21 SELECT new.number WHERE old.format = 'marc21' AND new.format != 'marc21';
END;

-- For the harvester. Times are seconds since 1970 by the other repository's clock.

CREATE TABLE harvests (
    number INTEGER PRIMARY KEY,
    source TEXT NOT NULL,
    set_spec TEXT NOT NULL,          -- empty for the whole repository
    url TEXT NOT NULL,
    repository_name TEXT NOT NULL,
    prefix TEXT NOT NULL,
    mark INTEGER,                    -- when the last finished harvest began
    round INTEGER NOT NULL,          -- how many have begun
    progress TEXT,                   -- where an unfinished one stands, as JSON
    UNIQUE (source, set_spec)
);

-- Responses that are fetched but not yet taken into the catalogue, compressed.
CREATE TABLE harvest_pages (number INTEGER PRIMARY KEY, harvest INTEGER NOT NULL, body BLOB NOT NULL);

-- The last round in which a harvest listed an item.
CREATE TABLE harvest_items (
    harvest INTEGER NOT NULL,
    identifier TEXT NOT NULL,
    round INTEGER NOT NULL,
    PRIMARY KEY (harvest, identifier)
) WITHOUT ROWID;

-- The item that each harvested record came from. With no identifier, the record awaits deletion.
CREATE TABLE harvested_records (
    number INTEGER PRIMARY KEY,
    source TEXT NOT NULL,
    identifier TEXT,
    part INTEGER NOT NULL            -- from 1: an item may hold several MARC records
);
CREATE INDEX harvested_records_by_item ON harvested_records (source, identifier, part);
