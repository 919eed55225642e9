"""Text in, values out: search terms, cross-script keys, sort keys, dates and measurements."""

# Raise this when a change alters any indexed term or sort key: the index is then rebuilt.
ANALYSER_VERSION = 1
