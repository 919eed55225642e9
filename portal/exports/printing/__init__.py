"""The printed catalogue: `book` puts it together from `entries` and `indexes`, on `pages`."""
