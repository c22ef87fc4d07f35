"""What a Python file computes: its syntax tree without comments, docstrings and annotations.

The digest is the same under every version of Python, which that of `ast.dump` is not.
"""

import ast
import hashlib
import re
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

_LAYOUT_FIELDS = ("ctx", "kind", "type_comment", "type_ignores", "type_params", "simple")
_ANNOTATION_FIELDS = ("annotation", "returns")
_IMPORT_FUNCTIONS = ("import_module", "__import__")
# In such classes an annotation makes a field, and in the second kind it converts the value too.
_RECORD = re.compile(r"\b(dataclass|NamedTuple|define|frozen)\b")
_MODEL = re.compile(r"\b(BaseModel|Strict)\b")
_NO_FIELD = re.compile(r"ClassVar|InitVar|KW_ONLY")


class Syntax(NamedTuple):
    digest: str
    imports: list[str]  # dotted names; relative ones keep their dots


def digest(content: str | bytes) -> str:
    data = content.encode() if isinstance(content, str) else content
    return hashlib.sha256(data).hexdigest()[:16]


@cache
def syntax_of(path: Path) -> Syntax:
    content = path.read_bytes()
    try:
        tree = ast.parse(content, str(path))
    except (SyntaxError, ValueError):  # importing it will say what is wrong
        return Syntax(digest(content), [])
    return _Reader(tree, is_package=path.name == "__init__.py").syntax()


class _Reader:
    """One walk over a tree, which writes its words in order."""

    def __init__(self, tree: ast.Module, is_package: bool) -> None:
        self._is_package = is_package
        self._words: list[Any] = []  # text, and the import statements, which are judged last
        self._used: set[str] = set()
        self._annotating: set[str] = set()
        self._imported_by_name: list[str] = []
        self._write(tree)

    def syntax(self) -> Syntax:
        # A package's imports are also for others to use.
        idle = set() if self._is_package else self._annotating - self._used
        words, imports = [], list(self._imported_by_name)
        for word in self._words:
            if isinstance(word, str):
                words.append(word)
                continue
            origin = ""
            if isinstance(word, ast.ImportFrom):
                if word.module == "__future__":
                    continue
                origin = "." * word.level + (f"{word.module}." if word.module else "")
            for alias in word.names:
                if (alias.asname or alias.name) not in idle:
                    imports.append(origin + alias.name)
                    words.append(f"import {origin} {alias.name} as {alias.asname}")
        return Syntax(digest("\0".join(words)), imports)

    def _write(self, node: Any, owner: str = "") -> None:
        """`owner` is the decorators and bases of the class whose body this is."""
        kind, words = type(node), self._words
        if kind is ast.Name:
            self._used.add(node.id)
            words.append(node.id)
        elif kind is ast.Constant:
            words.append(f"={node.value!a}")
        elif kind is ast.Import or kind is ast.ImportFrom:
            words.append(node)
        elif kind is ast.AnnAssign:
            self._write_annotated(node, owner)
        elif kind is ast.Pass or (kind is ast.Expr and type(node.value) is ast.Constant):
            return  # a docstring
        elif kind is ast.If and ast.unparse(node.test).endswith("TYPE_CHECKING"):
            self._note_annotation(node.test)
            for statement in node.orelse:
                self._write(statement)
        elif isinstance(node, ast.AST):
            self._write_fields(node)
        else:
            words.append(ascii(node))

    def _write_fields(self, node: Any) -> None:
        words, owner = self._words, ""
        if type(node) is ast.ClassDef:
            owner = " ".join(map(ast.unparse, node.decorator_list + node.bases))
        elif type(node) is ast.Call:
            self._note_import_by_name(node)
        words.append(f"({type(node).__name__}")
        for field in node._fields:
            value = getattr(node, field, None)
            if value is None or field in _LAYOUT_FIELDS:
                continue
            if field in _ANNOTATION_FIELDS:
                self._note_annotation(value)
                continue
            words.append(f":{field}")
            if type(value) is not list:
                self._write(value)
                continue
            for element in value:
                # Some versions of Python leave empty text between an f-string's parts.
                if type(node) is not ast.JoinedStr or getattr(element, "value", None) != "":
                    self._write(element, owner)
        words.append(")")

    def _write_annotated(self, node: ast.AnnAssign, owner: str) -> None:
        if _MODEL.search(owner):
            self._write(node.target)
            self._write(node.annotation)
        else:
            self._note_annotation(node.annotation)
        if _RECORD.search(owner):
            self._words += ["field", *_NO_FIELD.findall(ast.unparse(node.annotation))]
            self._write(node.target)
        if node.value is not None:
            self._write(ast.Assign([node.target], node.value))

    def _note_annotation(self, annotation: ast.AST) -> None:
        for node in ast.walk(annotation):
            if isinstance(node, ast.Name):
                self._annotating.add(node.id)
            elif isinstance(node, ast.Constant) and isinstance(node.value, str):
                self._annotating.update(re.findall(r"\w+", node.value))

    def _note_import_by_name(self, call: ast.Call) -> None:
        function = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
        if function in _IMPORT_FUNCTIONS:
            for argument in (*call.args[:1], *(keyword.value for keyword in call.keywords)):
                if isinstance(argument, ast.Constant) and isinstance(argument.value, str):
                    self._imported_by_name.append(argument.value)
