"""Text in, values out, no I/O: search terms, sort keys, dates and measurements."""
