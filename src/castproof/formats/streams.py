"""A user's file as a stream of bytes: plain, gzipped or zipped, with every fault turned into a refusal."""

import gzip
import io
import stat
import warnings
import zlib
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING, Any

from castproof import limits
from castproof.errors import CastproofError, InputError
from castproof.formats.isolation import getting_on
from castproof.limits import size_text

if TYPE_CHECKING:
    from zipfile import ZipFile

CHUNK_BYTES = 1 << 20
GZIP_MAGIC = b"\x1f\x8b"
ZIP_MAGIC = b"PK\x03\x04"
MOST_DEFLATED = 1100  # deflate packs no better than 1032 to 1
OFFICE_MEMBERS = {"[Content_Types].xml", "mimetype"}  # mark a zip as a workbook or a document

Stream = io.BufferedReader


def damaged(name: str, cause: object) -> InputError:
    return InputError(f"{name} is truncated or damaged: {cause}. Copy or export it again.")


def listed(names: Sequence[str], most: int = 8) -> str:
    return ", ".join(repr(name[:80]) for name in names[:most]) + (" and more" if len(names) > most else "")


class _Checked(io.RawIOBase):
    """Refuses what cannot be read or unpacked, and what grows past its limit."""

    def __init__(self, source: Any, name: str, limit_bytes: float) -> None:
        self._source, self._name, self._limit_bytes = source, name, limit_bytes
        self._seen_bytes = 0

    def readable(self) -> bool:
        return True

    def tell(self) -> int:
        return self._seen_bytes

    def readinto(self, buffer: Any) -> int:
        try:
            count: int = self._source.readinto(buffer)
        except InputError:
            raise
        except EOFError:
            raise damaged(self._name, "its compressed data ends early") from None
        except Exception as error:  # each decompressor has errors of its own
            raise damaged(self._name, error) from None
        getting_on()
        self._seen_bytes += count
        if self._seen_bytes > self._limit_bytes:
            limits.UNPACKED_BYTES.check(self._seen_bytes, self._name, "Export only what the assessment needs")
            raise InputError(
                f"{self._name} holds more than {size_text(self._limit_bytes)}, the limit for such a file. "
                "Export only what the assessment needs."
            )
        return count


def checked(source: Any, name: str, limit_bytes: float = float("inf")) -> Stream:
    return io.BufferedReader(_Checked(source, name, limit_bytes), 1 << 16)


class _Inflated(io.RawIOBase):
    def __init__(self, source: Stream, window_bits: int) -> None:
        self._source, self._inflater = source, zlib.decompressobj(window_bits)

    def readinto(self, buffer: Any) -> int:
        while not self._inflater.eof:
            packed = self._inflater.unconsumed_tail or self._source.read(1 << 16)
            if content := self._inflater.decompress(packed, len(buffer)):
                buffer[: len(content)] = content
                return len(content)
            if not packed:
                raise EOFError
        return 0


def inflated(stream: Stream, name: str, *, is_bare: bool = False) -> Stream:
    """The content of a zlib or gzip stream, or of a bare deflate stream."""
    return checked(_Inflated(stream, -zlib.MAX_WBITS if is_bare else 32 + zlib.MAX_WBITS), name)


def gunzipped(stream: Stream, name: str, limit_bytes: float = float("inf")) -> Stream:
    """The stream's content, whether it is gzipped or not."""
    is_gzip = stream.peek(2).startswith(GZIP_MAGIC)
    if not is_gzip:
        return checked(stream, name, limit_bytes)
    return checked(gzip.GzipFile(fileobj=stream), name, min(limit_bytes, limits.UNPACKED_BYTES.value))


def open_file(path: Path, name: str) -> Stream:
    """The file as it is stored. A pipe or a device is refused: it could not be read twice."""
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            kind = "a folder" if stat.S_ISDIR(status.st_mode) else "a pipe or a device"
            raise InputError(f"{name} is {kind}. Name a file.")
        if status.st_size == 0:
            raise InputError(f"{name} is empty. Copy or export it again.")
        return path.open("rb")
    except (FileNotFoundError, NotADirectoryError):
        where = "" if str(path) == name else f" at {path}"
        raise InputError(f"{name} was not found{where}. Check the path.") from None
    except OSError as error:
        raise InputError(f"{name} cannot be read: {error.strerror}. Check the path and its permissions.") from None
    except ValueError:
        raise InputError(f"{name!r} is no valid path. Check its characters.") from None


def is_litter(member: str) -> bool:
    """Whether a desktop has added this file to a folder or a zip."""
    name = PurePosixPath(member).name
    return member.startswith("__MACOSX/") or name.startswith("._") or name in (".DS_Store", "Thumbs.db", "desktop.ini")


def open_zip(file: Stream, name: str) -> "tuple[ZipFile, list[str]]":
    """The archive and its files, without those that a desktop adds."""
    import zipfile

    try:
        archive = zipfile.ZipFile(file)
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        raise damaged(name, "it is no complete zip archive") from None
    members = [member for member in archive.namelist() if not member.endswith("/") and not is_litter(member)]
    if not OFFICE_MEMBERS.isdisjoint(members):
        raise InputError(f"{name} is an office file, which is not read here. Name a table as .xlsx or CSV.")
    limits.FILES.check(len(members), name, "Zip only the files of one input")
    limits.UNPACKED_BYTES.check(sum(info.file_size for info in archive.infolist()), name, "Zip only what is needed")
    if len(set(members)) < len(members):
        raise InputError(f"{name} holds two files of the same name. Zip the files again.")
    return archive, members


def open_member(archive: "ZipFile", member: str, name: str) -> Stream:
    import zipfile

    try:
        return checked(archive.open(member), name)
    except RuntimeError:
        raise InputError(f"{name} is encrypted or packed by a rare method. Zip it again, without a password.") from None
    except (zipfile.BadZipFile, OSError, ValueError, zlib.error) as error:
        raise damaged(name, error) from None


@contextmanager
def open_content(path: Path, name: str, limit_bytes: float) -> Iterator[Stream]:
    """The content of a file that may be gzipped, or alone in a zip."""
    with ExitStack() as stack:
        stream = stack.enter_context(open_file(path, name))
        if stream.peek(4).startswith(ZIP_MAGIC):
            archive, members = open_zip(stream, name)
            if len(members) != 1:
                raise InputError(f"{name} holds {len(members)} files. Unpack it and name the one that is meant.")
            stream = open_member(stack.enter_context(archive), members[0], name)
        yield gunzipped(stream, name, limit_bytes)


@contextmanager
def library_faults(name: str) -> Iterator[None]:
    """A library meets a damaged file with errors of every kind, and with warnings that nobody asked for."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (CastproofError, MemoryError):
        raise
    except Exception as error:
        raise damaged(name, " ".join(str(error).split())[:200].rstrip(".") or type(error).__name__) from None
