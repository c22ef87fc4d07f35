"""Installed fonts for the characters that matplotlib's own font lacks, such as Chinese ones."""

import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from matplotlib import font_manager
from matplotlib.ft2font import FT2Font
from matplotlib.text import Text


def _lacking(font: FT2Font, characters: str) -> str:
    return "".join(c for c in characters if not font.get_char_index(ord(c)))


@cache
def _families_for(characters: str) -> list[str]:
    # Not matplotlib's cached list, which misses fonts that were installed after it was made.
    families = []
    plainest_first = sorted(font_manager.findSystemFonts(), key=lambda p: ("Regular" not in p, p))
    for path in plainest_first:
        try:
            font = FT2Font(path)
            usable = font.scalable and "lastresort" not in font.family_name.lower().replace(" ", "")
            if usable and (rest := _lacking(font, characters)) != characters:
                font_manager.fontManager.addfont(path)
                families.append(font.family_name)
                characters = rest
        except (OSError, RuntimeError, ValueError):
            continue
        if not characters:
            return families
    print(
        f"warning: no installed font has {characters}, so figures show boxes. Install one (for "
        "Chinese, Japanese or Korean: Noto Sans CJK), and delete the figures to draw them again.",
        file=sys.stderr,
    )
    return families


@contextmanager
def fallback_fonts(figure: Any) -> Iterator[None]:
    """Draw the figure inside this block."""
    usual = font_manager.get_font(font_manager.findfont(font_manager.FontProperties()))
    for text in figure.findobj(Text):
        unusual = sorted(c for c in set(text.get_text()) if not c.isascii() and c.isprintable())
        if lacking := _lacking(usual, "".join(unusual)):
            text.set_fontfamily([*text.get_fontfamily(), *_families_for(lacking)])
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from")  # said once, above
        yield
