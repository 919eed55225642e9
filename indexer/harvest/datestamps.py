"""OAI-PMH's dates, to and from seconds since 1970."""

from datetime import UTC, datetime

SECOND = 1
DAY = 86_400


def datestamp(seconds: int, granularity: int = SECOND) -> str:
    text = datetime.fromtimestamp(seconds, UTC).isoformat()
    return text[:10] if granularity == DAY else f"{text[:19]}Z"


def seconds_of(text: str) -> int | None:
    """Reads any ISO 8601 date or time. With no zone it is UTC."""
    try:
        moment = datetime.fromisoformat(text)
        return int((moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)).timestamp())
    except (ValueError, OverflowError):
        return None
