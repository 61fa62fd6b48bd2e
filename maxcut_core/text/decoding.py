"""From a file's bytes to text, however it was saved."""

import codecs
import itertools
from collections.abc import Iterable, Iterator

from maxcut_core.errors import InputError

LEGACY_ENCODING = "Windows-1252"
_REPLACEMENT = "\ufffd"
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
)


def decode(data: bytes, encoding: str | None = None) -> tuple[str, str]:
    """The text of `data`, with \\n for every kind of line end, and the name of its encoding.

    Without an `encoding`, it is found as in `find_encoding`.

    >>> decode(b"K\\xf6ln\\r\\n")
    ('Köln\\n', 'Windows-1252')
    """
    name = encoding or find_encoding([data])
    return "".join(decoded([data], name)), name


def find_encoding(pieces: Iterable[bytes]) -> str:
    """The one that the bytes mark, or else UTF-8 if they are that, or else the legacy one."""
    decoder = codecs.getincrementaldecoder("UTF-8")("replace")
    line, letters, broken, broken_at = 1, 0, 0, 0
    for place, piece in enumerate(itertools.chain(pieces, [b""])):
        if not place and (marked := _marked_encoding(piece)):
            return marked
        text = decoder.decode(piece, final=not piece)
        if not text.isascii():
            letters += len(text) - len(text.encode("ascii", errors="ignore"))
            broken += text.count(_REPLACEMENT) - piece.count(_REPLACEMENT.encode())
            if broken > 0 and not broken_at:
                broken_at = line + text.count("\n", 0, text.find(_REPLACEMENT))
        line += piece.count(b"\n")
    if letters >= 2 * broken > 0:  # one stray byte must not turn every ü into Ã¼
        raise InputError(f"Line {broken_at} is not UTF-8. Mend it, or name the file's encoding.")
    return LEGACY_ENCODING if broken > 0 else "UTF-8"


def decoded(pieces: Iterable[bytes], encoding: str) -> Iterator[str]:
    """The text piece by piece, with \\n for every kind of line end."""
    decoder, held = None, ""
    for piece in itertools.chain(filter(None, pieces), [b""]):
        decoder = decoder or _decoder(encoding, piece)
        try:
            text = held + decoder.decode(piece, final=not piece)
        except UnicodeError:
            raise InputError(
                f"The file is not text in {encoding}. Save it as UTF-8, or name its encoding."
            ) from None
        if "\0" in text:
            raise InputError("The file is not text: it holds zero bytes.")
        # What a piece ends in may be half a line end, or the end mark of a DOS file.
        held = text[-2:][len(text[-2:].rstrip("\r\x1a")) :] if piece else ""
        text = text.removesuffix(held if piece else "\x1a").replace("\ufeff", "")
        if "\r" in text:
            text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
        yield text


def _decoder(encoding: str, start: bytes) -> codecs.IncrementalDecoder:
    try:
        b"\n".decode(encoding, errors="ignore")  # fails for codecs that do not give text
    except (LookupError, ValueError):
        raise InputError(f"Unknown text encoding {encoding!r}.") from None
    name = codecs.lookup(encoding).name
    if name in ("utf-16", "utf-32") and not start.startswith(tuple(dict(_MARKS))):
        name += "-le"
    return codecs.getincrementaldecoder(name)()


def _marked_encoding(data: bytes) -> str | None:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    # UTF-16 without a mark shows in the zero bytes of its digits and separators.
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > len(data[:2000]) / 8 and min(even, odd) < max(even, odd) / 4:
        return "UTF-16-LE" if odd > even else "UTF-16-BE"
    return None
