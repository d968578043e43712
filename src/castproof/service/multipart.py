"""Streams a multipart form to disk, hashing its files on the way."""

import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import BinaryIO

import anyio
from fastapi import Request
from python_multipart import MultipartParser
from python_multipart.exceptions import FormParserError
from python_multipart.multipart import parse_options_header

from castproof import limits
from castproof.errors import InputError
from castproof.schemas.records import StoredFile
from castproof.service.problems import ProblemError
from castproof.service.routing import limited_body
from castproof.service.transport import REFERENCE_TYPE
from castproof.service.write_back import start_write_back

MAX_FIELD_BYTES = 1_000_000  # a calibration's samples are one field
MAX_NAME_BYTES = 255
MAX_FOLDERS = 8
BATCH_BYTES = 2**22


@dataclass(frozen=True)
class FileField:
    """A form field that takes a file. The files of one folder lie together, as a detached header needs."""

    description: str
    folder: str
    many: bool = False


@dataclass(frozen=True)
class Received:
    path: Path
    stored: StoredFile
    is_reference: bool = False  # it holds the SHA-256 of an earlier upload


@dataclass
class Form:
    fields: dict[str, str] = field(default_factory=dict)
    files: dict[str, list[Received]] = field(default_factory=dict)


class _Receiver:
    """The parser's callbacks."""

    def __init__(self, directory: Path, fields: list[str], files: Mapping[str, FileField]) -> None:
        self.directory, self.known_fields, self.known_files = directory, fields, files
        self.form = Form()
        self.complete = False
        self.file: BinaryIO | None = None

    def on_part_begin(self) -> None:
        self.header, self.disposition, self.kind, self.text = b"", b"", b"", b""

    def on_header_field(self, data: bytes, start: int, end: int) -> None:
        self.header += data[start:end]

    def on_header_value(self, data: bytes, start: int, end: int) -> None:
        if self.header.lower() == b"content-disposition":
            self.disposition += data[start:end]
        elif self.header.lower() == b"content-type":
            self.kind += data[start:end]

    def on_header_end(self) -> None:
        self.header = b""

    def on_headers_finished(self) -> None:
        options = parse_options_header(self.disposition)[1]
        self.name = name = options.get(b"name", b"").decode(errors="replace")
        spec = self.known_files.get(name)
        if spec is None and name not in self.known_fields:
            known = ", ".join([*self.known_files, *self.known_fields])
            raise InputError(f"The form field {name[:200]!r} is not known. This route takes {known}.")
        if name in self.form.fields or (spec and not spec.many and name in self.form.files):
            raise InputError(f"The form field {name!r} is given twice.")
        if spec:
            self._open(spec, options.get(b"filename", b"").decode(errors="replace").replace("%22", '"'))

    def _open(self, spec: FileField, file_name: str) -> None:
        if not file_name:
            raise InputError(f"{self.name}: a file is needed here. With curl, write -F {self.name}=@FILE.")
        if sum(map(len, self.form.files.values())) >= limits.FILES.value:
            raise ProblemError(413, f"An upload may hold {limits.FILES.value:,} files at most.")
        parts = PurePosixPath(file_name).parts[0 if spec.many else -1 :]
        plain = all(part not in ("/", "//", "..") and len(part.encode()) <= MAX_NAME_BYTES for part in parts)
        if not plain or not 0 < len(parts) <= MAX_FOLDERS + 1 or re.search(r"[\x00-\x1f\x7f-\x9f]", file_name):
            raise InputError(
                f"{self.name}: {file_name[:200]!r} cannot be a file's name. Give up to {MAX_NAME_BYTES} bytes "
                "without control characters, and no path that leads out of the upload."
            )
        self.path = self.directory.joinpath(spec.folder, *parts)
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self.file = self.path.open("xb")
        except (FileExistsError, NotADirectoryError):
            raise InputError(f"{self.name}: the name {file_name!r} is given to two files.") from None
        self.sha256 = hashlib.sha256()

    def on_part_data(self, data: bytes, start: int, end: int) -> None:
        if self.file:
            piece = memoryview(data)[start:end]
            self.sha256.update(piece)
            self.file.write(piece)
            return
        self.text += data[start:end]
        if len(self.text) > MAX_FIELD_BYTES:
            raise ProblemError(413, f"{self.name}: a form field may hold {MAX_FIELD_BYTES:,} bytes at most.")

    def on_part_end(self) -> None:
        if not self.file:
            try:
                self.form.fields[self.name] = self.text.decode()
            except UnicodeDecodeError:
                raise InputError(f"{self.name}: the text must be UTF-8.") from None
            return
        stored = StoredFile(name=self.path.name, sha256=self.sha256.hexdigest(), size_bytes=self.file.tell())
        self.close()
        if not stored.size_bytes:
            raise InputError(f"{stored.name} is empty.")
        is_reference = parse_options_header(self.kind.lower())[0] == REFERENCE_TYPE.encode()
        self.form.files.setdefault(self.name, []).append(Received(self.path, stored, is_reference))

    def on_end(self) -> None:
        self.complete = True

    def close(self) -> None:
        file, self.file = self.file, None
        if file:
            file.close()


async def receive_form(
    request: Request, directory: Path, fields: list[str], files: Mapping[str, FileField], limit_bytes: int
) -> Form:
    kind, options = parse_options_header(request.headers.get("content-type"))
    if kind != b"multipart/form-data" or not options.get(b"boundary"):
        raise ProblemError(415, "Send the upload as multipart/form-data. With curl, write -F file=@FILE.")
    receiver = _Receiver(directory, fields, files)
    callbacks = {name: getattr(receiver, name) for name in dir(receiver) if name.startswith("on_")}
    batch: list[bytes] = []
    batch_bytes = 0

    def parse_batch() -> None:
        for piece in batch:
            parser.write(piece)
        batch.clear()
        if receiver.file:
            start_write_back(receiver.file)

    try:
        parser = MultipartParser(options[b"boundary"], callbacks)  # type: ignore[arg-type]
        async for piece in limited_body(request, limit_bytes):
            batch.append(piece)
            batch_bytes += len(piece)
            if batch_bytes >= BATCH_BYTES:
                await anyio.to_thread.run_sync(parse_batch)
                batch_bytes = 0
        await anyio.to_thread.run_sync(parse_batch)
    except FormParserError as error:
        raise ProblemError(400, f"The body is no valid multipart/form-data: {error}") from None
    finally:
        receiver.close()
    if not receiver.complete:
        raise ProblemError(400, "The upload is cut short: its closing boundary is missing. Send it again.")
    return receiver.form
