"""The PDF's fonts: DejaVu, which Matplotlib ships with its licence, and what stands in for letters that it lacks."""

import re
from functools import cache
from pathlib import Path

import matplotlib
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFont

PLAIN, BOLD, CODE = "DejaVuSans", "DejaVuSans-Bold", "DejaVuSansMono"

# PDF's standard fonts for Chinese, Japanese and Korean, which the viewer supplies; by an encoding of their letters.
_EAST_ASIAN = {"gbk": "STSong-Light", "shift_jis": "HeiseiKakuGo-W5", "euc_kr": "HYGothic-Medium"}


@cache
def register_fonts() -> frozenset[int]:
    """Gives the code points that both weights hold."""
    folder = Path(matplotlib.get_data_path(), "fonts", "ttf")
    fonts = [TTFont(name, folder / f"{name}.ttf") for name in (PLAIN, BOLD, CODE)]
    for font in fonts:
        pdfmetrics.registerFont(font)
    pdfmetrics.registerFontFamily(PLAIN, PLAIN, BOLD, PLAIN, BOLD)
    for name in _EAST_ASIAN.values():
        pdfmetrics.registerFont(UnicodeCIDFont(name))
    return frozenset(code for code in fonts[0].face.charToGlyph.keys() & fonts[1].face.charToGlyph if code <= 0xFFFF)


def _code_point(letter: str) -> str:
    return f"[U+{ord(letter):04X}]"


def _letter(found: re.Match[str]) -> str:
    if ord(letter := found[0]) in register_fonts():
        return letter
    for encoding, font in _EAST_ASIAN.items():
        if letter.encode(encoding, "ignore"):
            return f'<font name="{font}">{letter}</font>'
    return _code_point(letter)  # an empty box would make two serials look the same


def spelled_out(text: str) -> str:
    """For a viewer without the East Asian fonts."""
    return "".join(letter if ord(letter) in register_fonts() else _code_point(letter) for letter in text)


def with_fonts(marked_up: str) -> str:
    return re.sub("[^ -~]", _letter, marked_up)
