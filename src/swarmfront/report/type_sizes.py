"""How large the type on each page of a PDF is, inside its figures too.

It reads what Typst writes, and is no general reader: plain objects, and streams under zlib.
"""

import math
import re
import zlib

LEAST_SIZE = 8.0  # points

_OBJECT = re.compile(rb"(\d+) 0 obj\b(.*?)(?:endobj|stream\r?\n)", re.DOTALL)
_STRING = re.compile(rb"\((?:\\.|[^\\)])*\)", re.DOTALL)
_NUMBER = rb"(-?[\d.]+)\s+"
_OPERATOR = re.compile(
    rb"(?<![\w/])([qQ]|BT)(?!\w)|(T[jJ])(?!\w)|/([^\s/]+)\s+Do|(?<![\w.])"
    + _NUMBER
    + rb"(?:Tf|"
    + _NUMBER * 3
    + rb"-?[\d.]+\s+-?[\d.]+\s+(cm|Tm))"
)


class Pdf:
    def __init__(self, content: bytes) -> None:
        self._heads: dict[int, bytes] = {}
        self._streams: dict[int, bytes] = {}
        self._least: dict[int, float] = {}
        position = 0
        while found := _OBJECT.search(content, position):
            number, position = int(found[1]), found.end()
            self._heads[number] = found[2]
            if length := re.search(rb"/Length (\d+)", found[2]):
                self._streams[number] = content[position : position + int(length[1])]
                position += int(length[1])

    def least_sizes(self) -> list[float]:
        """In points, for each page. It is infinite where a page has no text."""
        tree = next(head for head in self._heads.values() if re.search(rb"/Type\s*/Pages", head))
        pages = (self._heads[int(number)] for number in re.findall(rb"(\d+) 0 R", tree))
        return [self._least_in(_reference(b"Contents", page), page) for page in pages]

    def _least_in(self, stream: int, owner: bytes) -> float:
        """In the stream's own units. `owner` is the page or form that names its resources."""
        text = self._streams[stream]
        if b"/FlateDecode" in self._heads[stream]:
            text = zlib.decompress(text)
        least, scale, text_scale, size = math.inf, 1.0, 1.0, 0.0
        saved: list[tuple[float, float]] = []
        operations = _OPERATOR.findall(_STRING.sub(b"", text))
        for state, shows, form, a, b, c, d, matrix in operations:
            if state == b"q":
                saved.append((scale, size))
            elif state == b"Q":
                scale, size = saved.pop()
            elif state == b"BT":
                text_scale = 1.0
            elif shows:
                least = min(least, size * text_scale * scale)
            elif form:
                least = min(least, self._least_in_form(form, owner) * scale)
            elif not matrix:
                size = float(a)
            elif matrix == b"cm":
                scale *= _stretch(a, b, c, d)
            else:
                text_scale = _stretch(a, b, c, d)
        return least

    def _least_in_form(self, name: bytes, owner: bytes) -> float:
        for key in (b"Resources", b"XObject"):  # each stands in place, or in an object of its own
            if re.search(rb"/%b \d+ 0 R" % key, owner):
                owner = self._heads[_reference(key, owner)]
        number = _reference(name, owner)
        if number not in self._least:
            head, least = self._heads[number], math.inf
            if re.search(rb"/Subtype\s*/Form", head):
                matrix = re.search(rb"/Matrix\s*\[([^\]]*)", head)
                scale = _stretch(*matrix[1].split()[:4]) if matrix else 1.0
                least = self._least_in(number, head) * scale
            self._least[number] = least
        return self._least[number]


def _reference(key: bytes, head: bytes) -> int:
    if not (found := re.search(rb"/%b (\d+) 0 R" % re.escape(key), head)):
        raise ValueError(f"an object of the PDF lacks its {key.decode()}")
    return int(found[1])


def _stretch(a: bytes, b: bytes, c: bytes, d: bytes) -> float:
    return math.sqrt(abs(float(a) * float(d) - float(b) * float(c)))
