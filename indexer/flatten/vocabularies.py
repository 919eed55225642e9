"""The matchers that are slow to build, shared by the profiles that have the same vocabularies."""

import json
from functools import cached_property, lru_cache

from config.profile import Profile
from indexer.flatten.gazetteer import Gazetteer
from indexer.flatten.prose import Prose

_TABLES = ("cues", "terms", "scripts", "places")


class Vocabularies:
    def __init__(self, profile: Profile) -> None:
        self._profile = profile

    @cached_property
    def prose(self) -> Prose:
        return Prose(self._profile)

    @cached_property
    def gazetteer(self) -> Gazetteer:
        return Gazetteer(self._profile, self.prose)


def vocabularies(profile: Profile) -> Vocabularies:
    return _shared(json.dumps({key: profile.overrides[key] for key in _TABLES if key in profile.overrides}))


@lru_cache(maxsize=2)
def _shared(overrides: str) -> Vocabularies:
    return Vocabularies(Profile(json.loads(overrides)))
