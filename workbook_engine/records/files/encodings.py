"""These find which encoding a text file is in."""

import codecs
import re

from charset_normalizer import from_bytes

from workbook_engine.errors import InputError
from workbook_engine.records import words as say
from workbook_engine.records.layout.header_roles import heading_of, split_unit

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_LEGACY = ("cp932", "euc-jp", "cp949")
# Python's strict codecs lack 髙 and ①, which every real file under these names may hold.
_WIDER = {"shift_jis": "cp932", "euc_kr": "cp949"}
_SAMPLE_BYTES = 32_768
_NOT_ASCII = re.compile(rb"[\x80-\xff]")
_KANA_OR_SIZE = re.compile(r"[ぁ-んァ-ヶ]{2}|[大中小特港]|\d[歳才年月]|以上|漁獲|水揚|尾数|年齢")
# What the wrong one of the three makes of the others' bytes: private, control, and jumbled half-width characters.
_JUMBLE = re.compile(r"[\x80-\x9f\ue000-\uf8ff]|[｡｢｣､]|(?<![ｳｶ-ﾄﾊ-ﾎ])[ﾞﾟ]|(?<![ｦ-ﾟ])[ｧ-ｰ]")


def to_utf8(content: bytes, name: str, given: str | None) -> tuple[bytes, str]:
    """Return the file's content in UTF-8, and the name of the encoding that it was in.

    A byte order mark wins over the `given` encoding, and with neither the encoding is detected. A given Shift JIS or
    EUC-KR is read as its Windows superset. Bytes that do not decode are refused with their row.
    """
    marked = next((encoding for mark, encoding in _MARKS.items() if content.startswith(mark)), None)
    if given:
        given = _WIDER.get(codecs.lookup(given).name, given)
    encoding = marked or given or _detect(content, name)
    try:
        text = _decode(content, encoding)
    except UnicodeError as error:
        row = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(say.BAD_BYTES.format(name=name, row=row, encoding=encoding.upper())) from None
    if "\0" in text:
        raise InputError(say.NOT_A_TABLE.format(name=name))
    return text.lstrip("\ufeff").rstrip("\x1a").encode(errors="replace"), encoding.upper()


def _decode(content: bytes, encoding: str) -> str:
    return content.decode(encoding, "office-euc" if codecs.lookup(encoding).name == "euc_jp" else "strict")


def _windows_character(error: UnicodeError) -> tuple[str, int]:
    """Handle an error in decoding EUC-JP by reading one of the characters that Windows adds, such as ① or 髙.

    The two bytes are converted to the same position in CP932's table of characters. Any other error is raised again.
    """
    if not isinstance(error, UnicodeDecodeError):
        raise error
    pair = error.object[error.start : error.start + 2]
    if len(pair) < 2 or pair[0] not in b"\xad\xf9\xfa\xfb\xfc" or not 0xA1 <= pair[1] <= 0xFE:
        raise error
    # EUC-JP has 94 characters for each first byte, and CP932 has 188, with a gap in the range of each of its bytes.
    lead, trail = divmod((pair[0] - 0xA1) * 94 + pair[1] - 0xA1, 188)
    shifted = bytes([lead + (0x81 if lead < 31 else 0xC1), trail + (0x40 if trail < 63 else 0x41)])
    return shifted.decode("cp932"), error.start + 2


codecs.register_error("office-euc", _windows_character)


def _detect(content: bytes, name: str) -> str:
    """Return the encoding of text that has no byte order mark.

    Zero bytes show UTF-16, and which side they are on shows its byte order. ASCII is UTF-8 unless it has the escape of
    ISO-2022-JP. Otherwise a sample from the first byte that is not ASCII is tried: UTF-8 wins if it decodes or gives
    known headers, and `_likeliest` chooses among the older encodings. A binary file is refused.
    """
    start = content[:_SAMPLE_BYTES]
    if b"\0" in start:
        if b"\n\0" not in start and b"\0\n" not in start:
            raise InputError(say.NOT_A_TABLE.format(name=name))
        if start[1::2].count(0) > start[::2].count(0):
            return "utf-16-le"
        return "utf-16-be"
    if content.isascii():
        if b"\x1b$B" in start:
            return "iso-2022-jp"
        return "utf-8"
    first = next(_NOT_ASCII.finditer(content)).start()
    sample = content[first : first + _SAMPLE_BYTES]
    if first + _SAMPLE_BYTES < len(content):  # End at a line break, so that no character is cut in two.
        sample = sample[: max(sample.rfind(b"\n"), sample.rfind(b"\r")) + 1]
    readings = {encoding: text for encoding in ("utf-8", *_LEGACY) if (text := _attempt(sample, encoding)) is not None}
    if "utf-8" in readings or _known_headers(content[:4000].decode("utf-8", "replace")):
        return "utf-8"
    if not readings:
        # A damaged file: the encoding that reads most of it lets the message name the row.
        return min(("utf-8", *_LEGACY), key=lambda encoding: sample.decode(encoding, "replace").count("\ufffd"))
    return _likeliest(readings, sample, name)


def _attempt(sample: bytes, encoding: str) -> str | None:
    """Return the sample as text in this encoding, or None if it is not."""
    try:
        return _decode(sample, encoding)
    except UnicodeError:
        return None


def _known_headers(text: str) -> int:
    """Count the Japanese and Korean headers at the start of a text, which only the right encoding gives."""
    cells = set(re.split(r'[,;\t"\r\n]', text[:4000]))
    # What stands in brackets is no part of a header's name, and proves nothing.
    return sum(not split_unit(cell)[0].isascii() and heading_of(cell) is not None for cell in cells)


def _likeliest(readings: dict[str, str], sample: bytes, name: str) -> str:
    """Choose among encodings by known headers, then by the look of the text, and last by charset-normalizer.

    If no reading has any evidence in its favour, the file is refused and not guessed at.
    """

    def evidence(text: str) -> tuple[int, bool, bool]:
        return _known_headers(text), not _JUMBLE.search(text), bool(_KANA_OR_SIZE.search(text))

    scores = {encoding: evidence(text) for encoding, text in readings.items()}
    best = max(scores.values())
    tied = [encoding for encoding, score in scores.items() if score == best]
    if any(best) and len(tied) == 1:
        return tied[0]
    guess = from_bytes(sample, cp_isolation=[codecs.lookup(encoding).name for encoding in tied]).best()
    if guess is None or not any(best):
        raise InputError(say.UNKNOWN_ENCODING.format(name=name))
    return guess.encoding.replace("_", "-")
