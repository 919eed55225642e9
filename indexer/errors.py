"""Failures that a user can mend. Their text is one line that names the cause."""


class CatalogueError(Exception):
    pass


class EngineUnavailable(CatalogueError):
    """The search engine cannot be reached, or cannot answer now."""


class CatalogueBusy(CatalogueError):
    """Another process is writing to the catalogue."""
