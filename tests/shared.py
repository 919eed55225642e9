"""The public records and cases that stand beside the checkout."""

import csv
from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"


def shared(relative):
    """The path of a shared file. Skips the calling test where the folder is absent."""
    path = SHARED / relative
    if not SHARED.is_dir():
        pytest.skip(f"needs ../shared/{relative}", allow_module_level=True)
    return path


def cases(relative):
    """The rows of a shared table, for `parametrize`: one skipped case where the folder is absent."""
    if not SHARED.is_dir():
        return [pytest.param(None, marks=pytest.mark.skip(reason=f"needs ../shared/{relative}"))]
    with (SHARED / relative).open(encoding="utf-8", newline="") as table:
        return list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE))
