"""Who is signed in, and who has tried too often. Both are in the store, so that all workers agree."""

import hashlib
import secrets
import time

from indexer.store.database import Database

_LIFETIME = 12 * 3600
ATTEMPT_WINDOW = 15 * 60
# A stranger at one address is stopped long before the librarian is barred at every other.
_MOST_FOR_A_NAME_AT_AN_ADDRESS = 5
_MOST_FOR_A_NAME = 25
_MOST_AT_AN_ADDRESS = 25


class Sessions:
    def __init__(self, database: Database) -> None:
        self._execute = database.execute

    def begin(self, key: str, password_hash: str) -> str:
        """Gives a token. It is worth nothing if the password changed while it was being checked."""
        token, now = secrets.token_urlsafe(32), int(time.time())
        self._execute("DELETE FROM sessions WHERE expires <= ?", (now,))
        self._execute(
            "INSERT INTO sessions SELECT ?, key, ? FROM accounts WHERE key = ? AND password_hash = ?",
            (_digest(token), now + _LIFETIME, key, password_hash),
        )
        return token

    def librarian(self, token: str) -> str | None:
        query = "SELECT name FROM sessions JOIN accounts ON key = account WHERE digest = ? AND expires > ?"
        row = self._execute(query, (_digest(token), int(time.time()))).fetchone()
        return str(row[0]) if row else None

    def end(self, token: str) -> None:
        self._execute("DELETE FROM sessions WHERE digest = ?", (_digest(token),))

    def end_all(self, key: str) -> None:
        self._execute("DELETE FROM sessions WHERE account = ?", (key,))


class Attempts:
    def __init__(self, database: Database) -> None:
        self._database = database

    def admit(self, key: str, address: str) -> bool:
        """Counts an attempt before its password is checked, so that simultaneous ones cannot slip past."""
        now, who = int(time.time()), (_digest(key), _digest(address))
        with self._database.transaction():
            self._database.execute("DELETE FROM sign_in_attempts WHERE time <= ?", (now - ATTEMPT_WINDOW,))
            both, for_name, at_address = self._database.execute(
                """SELECT total(name = ?1 AND address = ?2), total(name = ?1), total(address = ?2)
                   FROM sign_in_attempts""",
                who,
            ).fetchone()
            if (
                both >= _MOST_FOR_A_NAME_AT_AN_ADDRESS
                or for_name >= _MOST_FOR_A_NAME
                or at_address >= _MOST_AT_AN_ADDRESS
            ):
                return False
            self._database.execute("INSERT INTO sign_in_attempts VALUES (?, ?, ?)", (*who, now))
        return True

    def forgive(self, key: str) -> None:
        self._database.execute("DELETE FROM sign_in_attempts WHERE name = ?", (_digest(key),))


def _digest(text: str) -> bytes:
    return hashlib.sha256(text.encode(errors="replace")).digest()
