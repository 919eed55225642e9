"""From bytes to a searchable catalogue: reading, flattening, the store and the engines."""
