"""Exports of a record, a selection or a search. `formats` lists them; `views` serves them."""

from portal.exports.views import blueprint

__all__ = ["blueprint"]
