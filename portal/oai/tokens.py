"""Resumption tokens. Each holds all that the next page needs, so none expires and the server keeps none."""

import hashlib
from typing import NamedTuple

from itsdangerous import BadData, URLSafeSerializer

from indexer.store import Store
from portal import web
from portal.oai.arguments import Arguments, OaiError


class Bookmark(NamedTuple):
    arguments: Arguments  # of the list's first request
    commit: int = 0  # these two place the last record that was sent
    number: int = 0
    sent: int = 0
    total: int = 0


def write_token(store: Store, bookmark: Bookmark) -> str:
    return _serializer(store).dumps(bookmark)


def read_token(store: Store, token: str, verb: str) -> Bookmark:
    try:
        bookmark = Bookmark(*_serializer(store).loads(token))
    except BadData:
        raise OaiError("badResumptionToken", "This token is not valid here. Start the list again.") from None
    if bookmark.arguments["verb"] != verb:
        raise OaiError("badResumptionToken", f"This token belongs to {bookmark.arguments['verb']}.")
    return bookmark


def _serializer(store: Store) -> URLSafeSerializer:
    # In another store, or a restored one, the same numbers mean other records.
    salt = f"oai {store.meta('catalogue')} {store.meta('lineage')}"
    key = web.catalogue().home.secret_key()
    return URLSafeSerializer(key, salt, signer_kwargs={"digest_method": hashlib.sha256})
