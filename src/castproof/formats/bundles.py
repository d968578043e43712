"""An input made of several files: a zip, a folder, or one file with those that it names. No name leads outside."""

import os
import posixpath
import re
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import TYPE_CHECKING

from castproof import limits
from castproof.errors import InputError
from castproof.formats.scratch_files import scratch_file
from castproof.formats.streams import (
    CHUNK_BYTES,
    GZIP_MAGIC,
    OFFICE_MEMBERS,
    ZIP_MAGIC,
    Stream,
    gunzipped,
    is_litter,
    open_file,
    open_member,
    open_zip,
)

if TYPE_CHECKING:
    from zipfile import ZipFile

UNPACK_MEND = "Export only what the assessment needs"


class MissingFileError(InputError):
    """A header names a file that is not there. A server words the mend in its own way."""

    member = ""


class Bundle:
    """Files by their relative names. A zip's member is never written to disk under its own name."""

    def __init__(self, path: Path, name: str, members: list[str], archive: "ZipFile | None", alone: bool) -> None:
        self.name = name
        self.members = members  # of a zip or a folder all, in natural order; otherwise the given file
        self.is_single = archive is None and not path.is_dir()
        self._path, self._archive, self._alone = path, archive, alone
        self._folder = path.parent if self.is_single else path
        self._used = dict.fromkeys([self._folder / member for member in members] if path.is_dir() else [path])
        self._unpacked_bytes = 0

    @property
    def files(self) -> tuple[Path, ...]:
        """The files on disk that the input rests on: all of a folder, or the given one and those named so far."""
        return tuple(self._used)

    def name_of(self, member: str) -> str:
        """What messages call the member."""
        if self.is_single:
            return self.name if member == self._path.name else f"{member[:200]!r} (beside {self.name})"
        return f"{member[:200]!r} in {self.name}"

    def suffix_of(self, member: str) -> str:
        """In lower case, without a closing .gz. The user's name for a file counts, not its path."""
        name = self.name if self.is_single and member == self._path.name else member
        return PurePosixPath(name.lower().removesuffix(".gz")).suffix

    def having(self, *suffixes: str) -> list[str]:
        return [member for member in self.members if self.suffix_of(member) in suffixes]

    def neighbours(self) -> list[str]:
        """A single file with those beside it, in natural order. Opening them adds nothing to `files`."""
        if self._alone or not os.access(self._folder, os.R_OK):
            return self.members
        entries = (entry.name for entry in os.scandir(self._folder) if entry.is_file() and not is_litter(entry.name))
        return sorted({*entries, *self.members}, key=natural_order)

    def rests_on(self, members: list[str]) -> None:
        limits.FILES.check(len(members), self.name, "Save the input in fewer files")
        if not self._archive:
            self._used |= dict.fromkeys(self._folder / member for member in members)

    def beside(self, member: str, written: str) -> str:
        """The member that a header or an include line in `member` names. It may be gzipped, or in another case."""
        relative = posixpath.normpath(written.replace("\\", "/"))
        wanted = posixpath.normpath(posixpath.join(posixpath.dirname(member), relative))
        if PureWindowsPath(relative).anchor or wanted.split("/")[0] == "..":
            raise InputError(
                f"{self.name_of(member)} names the file {written[:200]!r}, which lies outside its folder. "
                "Put that file beside it, and name it without a path."
            )
        if self.is_single and self._alone:
            raise InputError(f"{self.name} names the file {written[:200]!r}. Upload both together, in one zip.")
        if not (found := self._find(wanted)):
            cause = f"{self.name_of(member)} names the file {written[:200]!r}, which was not found."
            if self._archive:
                raise InputError(f"{cause} Zip both together.")
            missing = MissingFileError(f"{cause} Keep both in one folder.")
            missing.member = wanted[:200]
            raise missing
        self.rests_on([found])
        return found

    def _holds(self, member: str) -> bool:
        if self._archive:
            return member in self._archive.NameToInfo
        return os.path.lexists(self._folder / member) and not os.path.isdir(self._folder / member)

    def _find(self, wanted: str) -> str | None:
        for spelling in (wanted, f"{wanted}.gz"):
            if self._holds(spelling):
                return spelling
        others, folder = self.members, posixpath.dirname(wanted)
        if self.is_single and os.path.isdir(self._folder / folder):
            others = [posixpath.join(folder, entry) for entry in os.listdir(self._folder / folder)]
        alike = [other for other in others if other.lower() == wanted.lower() and self._holds(other)]  # as on Windows
        return alike[0] if len(alike) == 1 else None

    @contextmanager
    def open(self, member: str, *, gunzip: bool = True, limit_bytes: float = float("inf")) -> Iterator[Stream]:
        """Leave `gunzip` off for headerless data, which may start like a gzip file by chance."""
        name = self.name_of(member)
        opened = open_member(self._archive, member, name) if self._archive else open_file(self._folder / member, name)
        with opened:
            yield gunzipped(opened, name, limit_bytes) if gunzip else opened

    def head(self, member: str, size_bytes: int = 4096) -> bytes:
        with self.open(member) as stream:
            return stream.read(size_bytes)

    def stored_bytes(self, member: str) -> int:
        """The member's size, still gzipped if it is."""
        if self._archive:
            return self._archive.getinfo(member).file_size
        with self.open(member, gunzip=False) as stream:
            return os.fstat(stream.fileno()).st_size

    def is_gzipped(self, member: str) -> bool:
        with self.open(member, gunzip=False) as stream:
            return stream.peek(3).startswith(GZIP_MAGIC + b"\x08")

    def on_disk(self, member: str) -> Path | None:
        """Where the member lies as it is stored; None in a zip."""
        return None if self._archive else self._folder / member

    def as_file(self, member: str, scratch: Path) -> Path:
        """The content as a plain file, for a library that seeks. A packed one is unpacked to `scratch`."""
        if not self.is_gzipped(member) and (path := self.on_disk(member)):
            return path
        with self.open(member) as stream:
            return self.unpack(stream, scratch, self.stored_bytes(member))

    def unpack(self, stream: Stream, scratch: Path, least_bytes: int, head: bytes = b"") -> Path:
        """A new file of `head` and the stream. All that one input unpacks shares one limit."""
        with scratch_file(scratch, least_bytes, self.name) as (file, path):
            file.write(head)
            while chunk := stream.read(CHUNK_BYTES):
                self._unpacked_bytes += file.write(chunk)
                limits.UNPACKED_BYTES.check(self._unpacked_bytes, self.name, UNPACK_MEND)
        return path


@contextmanager
def open_bundle(path: Path, name: str, *, alone: bool = False) -> Iterator[Bundle]:
    """Set `alone` where the files beside a single one are not the user's."""
    with ExitStack() as stack:
        archive = None
        if os.path.isdir(path):
            members = _folder_members(path, name)
        elif _is_zip_of_files(stream := stack.enter_context(open_file(path, name))):
            archive, members = open_zip(stream, name)
            stack.enter_context(archive)
        else:
            members = [path.name]
        if not members:
            raise InputError(f"{name} holds no files. Copy or export it again.")
        yield Bundle(path, name, sorted(members, key=natural_order), archive, alone)


def open_files(path: Path, name: str) -> AbstractContextManager[Bundle]:
    """As `open_bundle`, for an input that is never a folder."""
    if os.path.isdir(path):
        raise InputError(f"{name} is a folder. Name a file, or zip the files that belong together.")
    return open_bundle(path, name)


def _is_zip_of_files(file: Stream) -> bool:
    """A workbook is a zip, and yet one file."""
    if not file.peek(4).startswith(ZIP_MAGIC):
        return False
    import zipfile

    try:
        return OFFICE_MEMBERS.isdisjoint(zipfile.ZipFile(file).namelist())
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        return True  # and is refused as a damaged one


def natural_order(name: str) -> list[str | int]:
    """A sort key by which slice 10 follows slice 9."""
    return [int(part) if place % 2 else part for place, part in enumerate(re.split(r"([0-9]{1,18})", name.lower()))]


def _folder_members(folder: Path, name: str) -> list[str]:
    def refuse(error: OSError) -> None:
        raise InputError(f"{name} cannot be read: {error.strerror}. Check the path and its permissions.")

    members: list[str] = []
    for parent, _, entries in os.walk(folder, onerror=refuse):
        inside = Path(parent).relative_to(folder)
        limits.NESTING.check(len(inside.parts), name, "Name the folder that holds the files")
        members += [member for entry in entries if not is_litter(member := (inside / entry).as_posix())]
        limits.FILES.check(len(members), name, "Name a folder that holds one input")
    return members
