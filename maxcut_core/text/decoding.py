"""From a file's bytes to text, however it was saved."""

import codecs

from maxcut_core.errors import InputError

LEGACY_ENCODING = "Windows-1252"
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
)


def decode(data: bytes, encoding: str | None = None) -> tuple[str, str]:
    """The text, with \\n for every kind of line end, and the name of its encoding."""
    name = encoding or _marked_encoding(data)
    try:
        if name is None:
            try:
                text, name = data.decode("UTF-8"), "UTF-8"
            except UnicodeDecodeError as error:
                _refuse_damaged_utf8(data, error.start)
                text = data.decode(name := LEGACY_ENCODING)
        else:
            text = data.decode(name)
    except LookupError:
        raise InputError(f"Unknown text encoding {name!r}.") from None
    except UnicodeError:
        raise InputError(
            f"The file is not text in {name}. Save it as UTF-8, or name its encoding."
        ) from None
    if "\0" in text:
        raise InputError("The file is not text: it holds zero bytes.")
    text = text.replace("\ufeff", "").removesuffix("\x1a")  # marks of joined and of DOS files
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n"), name


def _refuse_damaged_utf8(data: bytes, fault: int) -> None:
    """One stray byte must not turn every ü of a UTF-8 file into Ã¼."""
    letters = data[: 2**20].decode("UTF-8", errors="replace")
    broken = letters.count("\ufffd")
    if len(letters) - len(letters.encode("ascii", errors="ignore")) >= 2 * broken > 0:
        line = data.count(b"\n", 0, fault) + 1
        raise InputError(f"Line {line} is not UTF-8. Mend it, or name the file's encoding.")


def _marked_encoding(data: bytes) -> str | None:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    # UTF-16 without a mark shows in the zero bytes of its digits and separators.
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > len(data[:2000]) / 8 and min(even, odd) < max(even, odd) / 4:
        return "UTF-16-LE" if odd > even else "UTF-16-BE"
    return None
