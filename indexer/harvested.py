"""What a harvester receives of a record beside its MARC: its Dublin Core and its sets."""

from config.profile import Profile
from indexer.manuscript import Manuscript


def dublin_core(manuscript: Manuscript, profile: Profile) -> list[tuple[str, str, str]]:
    """Each statement as (element, text, language tag or "")."""
    return [("title", manuscript["title"], "")]


def set_specs(manuscript: Manuscript) -> list[str]:
    facets = manuscript["facets"]
    return [
        f"source:{manuscript['source']}",
        *(f"{facet}:{value}" for facet in ("language", "script") for value in facets.get(facet, ())),
    ]
