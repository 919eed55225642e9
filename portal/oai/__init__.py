"""The OAI-PMH 2.0 provider. It reads the store alone, so it answers while the search engine is down."""

import gzip
import sqlite3
import time

from flask import Blueprint, Response, current_app, request
from werkzeug.exceptions import RequestEntityTooLarge

from portal.oai.arguments import Arguments, OaiError, read_arguments
from portal.oai.markup import element, envelope
from portal.oai.repository import open_repository
from portal.oai.verbs import ANSWERS

blueprint = Blueprint("oai", __name__)

_LONGEST_BODY = 65_536


@blueprint.route("/oai", methods=["GET", "POST"])
def answer() -> Response:
    # Taken before reading: what is committed from now on is stamped no earlier, so a harvester
    # that goes on from this time misses nothing.
    now = int(time.time())
    arguments: Arguments = {}
    with open_repository(now) as repository:
        try:
            arguments = read_arguments(_pairs())
            verb = arguments["verb"]
            body = f"<{verb}>{ANSWERS[verb](repository, arguments)}</{verb}>"
        except OaiError as error:
            body = element("error", str(error), {"code": error.code})
    document = envelope(now, repository.base_url, arguments, body)
    response = Response(document, mimetype="text/xml")
    response.vary.add("Accept-Encoding")
    if request.accept_encodings["gzip"]:
        response.set_data(gzip.compress(document, compresslevel=1))
        response.content_encoding = "gzip"
    return response


@blueprint.errorhandler(sqlite3.OperationalError)
def _unavailable(error: sqlite3.OperationalError) -> Response:
    current_app.logger.warning("OAI-PMH cannot use the store: %s", error)
    return Response("The repository is not available just now.\n", 503, {"Retry-After": "30"}, "text/plain")


def _pairs() -> list[tuple[str, str]]:
    request.max_content_length = _LONGEST_BODY
    try:
        return [*request.args.items(multi=True), *request.form.items(multi=True)]
    except RequestEntityTooLarge:
        raise OaiError("badArgument", f"The request is longer than {_LONGEST_BODY:,} bytes.") from None
    except UnicodeDecodeError:
        raise OaiError("badArgument", "The request is not in UTF-8.") from None
