"""The keywords of an Abaqus or CalculiX input deck and their data lines, with included files put in their place."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from castproof import limits
from castproof.errors import InputError
from castproof.formats.bundles import Bundle
from castproof.formats.text_lines import Lines, sections

_STARRED = re.compile(rb"(?m)^[ \t]*\*.*")
_FIELD = re.compile(r'(?:"[^"]*"|[^,])+')
_CONTINUATION = re.compile(rb"[ \t]*[A-Za-z].*\n?")
_DATA_IN_FILE = ("NODE", "ELEMENT", "INCLUDE")


@dataclass(frozen=True)
class Keyword:
    word: str  # in upper case and without blanks, as are the parameters' names
    parameters: dict[str, str]
    line: Lines

    def upper(self, parameter: str) -> str:
        return self.parameters.get(parameter, "").upper()

    @property
    def where(self) -> str:
        return f"{self.line.name}, line {self.line.first:,}"


class Deck:
    def __init__(self, bundle: Bundle) -> None:
        self._bundle = bundle
        self._reads = 0

    def read(self, member: str, within: tuple[str, ...] = ()) -> Iterator[Keyword | Lines]:
        name = self._bundle.name_of(member)
        if member in within:
            raise InputError(f"{name} includes itself. Remove that *INCLUDE line.")
        limits.NESTING.check(len(within), self._bundle.name, "Include fewer files in each other")
        self._reads += 1
        limits.FILES.check(self._reads, self._bundle.name, "Include fewer files")
        for entry in _entries(self._bundle, member):
            if not isinstance(entry, Keyword) or entry.word != "INCLUDE":
                yield entry
            if included := _included(self._bundle, member, entry, (*within, member)[0]):
                yield from self.read(included, (*within, member))


def named_files(bundle: Bundle, member: str) -> set[str]:
    """The names, without folder and in lower case, of the files that one file of a deck includes."""
    keywords = (entry for entry in _entries(bundle, member) if isinstance(entry, Keyword))
    written = (keyword.parameters["INPUT"] for keyword in keywords if "INPUT" in keyword.parameters)
    return {re.split(r"[/\\]", path)[-1].lower() for path in written}


def _included(bundle: Bundle, member: str, entry: Keyword | Lines, main: str) -> str | None:
    if not isinstance(entry, Keyword) or entry.word not in _DATA_IN_FILE:
        return None
    if not (written := entry.parameters.get("INPUT")):
        if entry.word == "INCLUDE":
            raise entry.line.refusal(0, "names no file")
        return None
    # The solvers look from the folder in which they run, which is the main file's.
    try:
        return bundle.beside(main, written)
    except InputError:
        return bundle.beside(member, written)


def _entries(bundle: Bundle, member: str) -> Iterator[Keyword | Lines]:
    with bundle.open(member) as stream:
        open_line: Lines | None = None  # a keyword line that ends with a comma may go on
        for is_starred, lines in sections(stream, bundle.name_of(member), _STARRED):
            while open_line and not is_starred and (more := _CONTINUATION.match(lines.text)):
                open_line = Lines(open_line.text + more[0].strip(), open_line.first, lines.name)
                lines = Lines(lines.text[more.end() :], lines.first + 1, lines.name)
                if not open_line.text.endswith(b",") or len(open_line.text) > 10_000:
                    break
            if open_line:
                yield _keyword(open_line)
                open_line = None
            if not is_starred:
                yield lines
            elif lines.text.lstrip().startswith(b"**"):
                continue
            elif lines.text.rstrip().endswith(b","):
                open_line = Lines(lines.text.rstrip(), lines.first, lines.name)
            else:
                yield _keyword(lines)
        if open_line:
            yield _keyword(open_line)


def _keyword(line: Lines) -> Keyword:
    word, *fields = _FIELD.findall(line.words[:10_000])
    pairs = (field.partition("=") for field in fields)
    parameters = {"".join(key.upper().split()): value.strip().strip('"') for key, _, value in pairs}
    return Keyword("".join(word[1:].upper().split()), parameters, line)
