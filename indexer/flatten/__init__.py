"""A MARC record becomes its public view, and that becomes a Manuscript."""

from indexer.flatten.authorities import authority_keys, cited_authorities
from indexer.flatten.flattener import Flattener
from indexer.flatten.scribes import scribes_across_scripts

__all__ = ["Flattener", "authority_keys", "cited_authorities", "scribes_across_scripts"]
