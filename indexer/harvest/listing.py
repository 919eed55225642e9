"""Following ListRecords to its end, whatever becomes of the tokens."""

from collections.abc import Callable, Iterator

from indexer.harvest.client import Client, HarvestError, Refused, Unusable, refusal
from indexer.harvest.datestamps import DAY, SECOND, datestamp, seconds_of
from indexer.harvest.responses import Item, Response
from indexer.store.harvests import Harvest, Progress

_MOST_RESTARTS = 100
_MOST_PLAIN_RESTARTS = 3
_MOST_EMPTY_PAGES = 1000


class _Broken(Exception):
    """The list cannot be followed further. The message says why."""


class Listing:
    """Gives the pages that are left. `progress` then tells where to go on from after each."""

    def __init__(
        self,
        client: Client,
        identity: Response,
        harvest: Harvest,
        progress: Progress,
        warn: Callable[[str], None],
    ) -> None:
        self._client, self._harvest, self._progress, self._warn = client, harvest, progress, warn
        self._granularity = SECOND if "hh" in identity.text("Identify/granularity").lower() else DAY
        self._earliest = seconds_of(identity.text("Identify/earliestDatestamp")) or 0

    def __iter__(self) -> Iterator[tuple[Response, list[Item]]]:
        progress, restarts, splits = self._progress, 0, 0
        while progress.windows:
            # That a token has not outlived a pause says nothing against the repository.
            is_resumed = bool(progress.token)
            try:
                yield from self._window()
            except _Broken as broken:
                progress.token = ""
                restarts += not is_resumed
                is_split = restarts > 1 and self._split()
                splits += is_split
                if restarts > _MOST_RESTARTS or restarts - splits > _MOST_PLAIN_RESTARTS:
                    raise HarvestError(f"{broken} Asking for the list again did not help.") from None
                self._warn(f"{broken} Asking for the list again{', in two parts' if is_split else ''}.")

    def _window(self) -> Iterator[tuple[Response, list[Item]]]:
        progress = self._progress
        response = self._following(is_resumed=True) if progress.token else self._first()
        met: set[int] = set()
        listed = empty_pages = 0
        while True:
            items = response.items()
            # By content, for a loop may come under new tokens, and one token may serve a whole list.
            page = hash(tuple(item[:3] for item in items) or response.token)
            empty_pages = 0 if items else empty_pages + 1
            loops = (page in met and response.token) or empty_pages > _MOST_EMPTY_PAGES
            # Some repositories give the last page a token too. Their own count then tells the end.
            if loops and listed != response.list_size:
                raise _Broken(f"The resumption tokens of {self._client.url} go round in a loop.")
            met.add(page)
            listed += len(items)
            progress.token = "" if loops else response.token
            if not progress.token:
                progress.windows.pop(0)
            yield response, items
            if not progress.token:
                return
            response = self._following()

    def _first(self) -> Response:
        start, end = self._progress.windows[0]
        dates = {
            name: datestamp(time, self._granularity)
            for name, time in (("from", start), ("until", end))
            if time is not None
        }
        arguments = {"metadataPrefix": self._harvest.prefix, "set": self._harvest.set_spec, **dates}
        response = self._client.ask("ListRecords", arguments)
        if dates and self._granularity == SECOND and "badArgument" in response.errors:
            self._granularity = DAY  # every repository must take days, whatever it claims
            return self._first()
        if response.errors.keys() - {"noRecordsMatch"}:
            raise refusal(self._client.url, response)
        if self._progress.started is None:
            self._progress.started = response.time
        return response

    def _following(self, is_resumed: bool = False) -> Response:
        try:
            response = self._client.ask("ListRecords", {"resumptionToken": self._progress.token})
        except (Refused, Unusable) as error:
            # A fault of the server is left for the next run. If it lasts, the token is to blame.
            if isinstance(error, Unusable) and not is_resumed:
                raise
            raise _Broken(str(error)) from None
        # noRecordsMatch ends a list whose last records have changed or gone meanwhile.
        if response.errors.keys() - (() if is_resumed else {"noRecordsMatch"}):
            raise _Broken(str(refusal(self._client.url, response)))
        return response

    def _split(self) -> bool:
        """Halves the dates of the list, for a shorter one may end before its token fails.

        Going on from the last datestamp would lose records, since a list may come in any order.
        """
        progress, unit = self._progress, self._granularity
        start, end = progress.windows[0]
        first = (self._earliest if start is None else start) // unit
        last = ((progress.started or 0) if end is None else end) // unit
        if first >= last:
            return False
        middle = ((first + last) // 2 + 1) * unit
        progress.windows[:1] = [(start, middle - 1), (middle, end)]
        return True
