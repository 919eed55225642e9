"""The default profile and the vocabularies, with their typed loaders."""
