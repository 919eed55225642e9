import time
from datetime import datetime

import pytest


class Clock:
    def __init__(self):
        self.set("2026-03-01T12:00:00Z")

    def set(self, datestamp):
        self.now = datetime.fromisoformat(datestamp).timestamp()

    def tick(self):
        self.now += 60


@pytest.fixture
def clock(monkeypatch):
    """Time stands still until the test moves it."""
    made = Clock()
    monkeypatch.setattr(time, "time", lambda: made.now)
    return made
