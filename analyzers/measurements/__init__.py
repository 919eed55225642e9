"""Physical descriptions as numbers: leaves, pages, volumes, lines, columns, and sizes in millimetres."""

from analyzers.measurements.counts import read_extent, read_labelled_extent, read_packed_extent
from analyzers.measurements.layout import read_layout, spell_out_lines
from analyzers.measurements.leaf_ranges import read_leaf_range
from analyzers.measurements.sizes import read_sizes
from analyzers.measurements.wording import normalise, pattern

__all__ = ["read_leaf_range", "read_physical", "read_physical_note"]


def read_physical(extent: str, details: str = "", dimensions: str = "") -> dict[str, int | list[int]]:
    """The numbers in MARC 21 300 $a, $b and $c, or UNIMARC 215 $a, $c and $d. Any may hold everything."""
    extent, details, dimensions = normalise(extent), normalise(details), normalise(dimensions)
    extent = spell_out_lines(extent)
    whole = f"{extent} ; {details} ; {dimensions}"
    physical: dict[str, int | list[int]] = {**(read_extent(extent) or read_extent(whole))}
    physical.update(read_layout(whole, in_note=False))
    if not pattern("<carrier>").search(extent):
        physical.update(read_sizes(whole, in_note=False))
    return physical


def read_physical_note(text: str) -> dict[str, int | list[int]]:
    """The numbers that a note gives for the manuscript itself, not for a seal or a miniature in it."""
    note = normalise(text)
    if not pattern(r"\d").search(note):
        return read_layout(note, in_note=True)  # "two columns"
    sizes = read_sizes(note, in_note=True)
    layout = read_layout(note, in_note=True)
    is_packed = "page_mm" in sizes or "lines" in layout
    extent = read_labelled_extent(note) or (read_packed_extent(note) if is_packed else {})
    return {**extent, **layout, **sizes}
