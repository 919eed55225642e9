"""Failures that a user can mend. Their text is one line that names the cause."""


class CatalogueError(Exception):
    pass


class EngineUnavailable(CatalogueError):
    """The search engine cannot be reached, or cannot answer now."""


class StoreUnavailable(CatalogueError):
    """The disk does not let the store be opened: it is full, say."""


class CatalogueBusy(CatalogueError):
    """Another process is writing to the catalogue."""
