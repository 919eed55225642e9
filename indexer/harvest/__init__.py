"""Filling a source from another OAI-PMH repository."""
