"""A MARC record becomes its public view, and that becomes a Manuscript."""

from indexer.flatten.authorities import authority_keys, cited_authorities
from indexer.flatten.flattener import Flattener

# Raise it when the same record and profile would give another Manuscript: indexes are then rebuilt.
FLATTEN_VERSION = 1

__all__ = ["FLATTEN_VERSION", "Flattener", "authority_keys", "cited_authorities"]
