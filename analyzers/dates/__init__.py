"""Dates as cataloguers write them, read as intervals of years CE.

Text becomes tokens, tokens become mentions of a year or a century, and mentions become one reading.
"""

from analyzers.dates.chronogram import read_chronogram
from analyzers.dates.prose import Found, find_dates
from analyzers.dates.reading import Reading
from analyzers.dates.statement import is_only_a_date, is_undated, read_date

__all__ = ["Found", "Reading", "find_dates", "is_only_a_date", "is_undated", "read_chronogram", "read_date"]
