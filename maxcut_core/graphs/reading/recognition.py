"""Which row of the table reads a source."""

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.format import Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.registry import FORMATS
from maxcut_core.graphs.reading.source import Source


def recognised(source: Source, options: ReadOptions) -> Format:
    """The format that was named, or the first that the source looks like. It takes the options."""
    format = _named(source, options) if options.format else _first_alike(source, options)
    # With "maximize" alone, a graph is refused later, with the way to read it as a model.
    options.allow({"format", "maximize", *format.options}, format.title)
    return format


def holds_models(format: Format) -> bool:
    """Whether what it reads as a graph could be read as a model, by itself or by another row."""
    alike = (each for each in FORMATS if each is format or format.name in each.layouts)
    return any("problem" in each.options for each in alike)


def _first_alike(source: Source, options: ReadOptions) -> Format:
    for format in FORMATS:
        if isinstance(found := format.looks_like(source, options), Doubt):
            raise found
        if found:
            return format
    what = "this file" if source.is_file else f"a {type(source.given).__name__}"
    raise InputError(f"A graph cannot be made from {what}.")


def _named(source: Source, options: ReadOptions) -> Format:
    """A layout such as "matrix" may also be that of an array, of JSON or of a model."""
    by_name = {format.name: format for format in FORMATS if format.name}
    if (named := by_name.get(str(options.format))) is None:
        names = ", ".join(name for name, format in by_name.items() if format.for_files)
        raise InputError(f"Unknown format {options.format!r}. Choose from: {names}.")
    for format in FORMATS:
        fits = format is named or named.name in format.layouts
        worth_a_look = format.is_certain or (fits and format is not named)
        if worth_a_look and format.looks_like(source, options) is True:
            options.refuse([] if fits or not format.name else ["format"], format.title)
            return format
    if named.is_certain or not source.is_file:
        options.refuse(["format"], f"this, which is not {named.title}")
    return named
