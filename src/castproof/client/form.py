"""An upload's body, streamed from its files."""

import json
import os
import re
import secrets
from collections.abc import Iterator, Mapping, Sequence
from io import BufferedReader
from pathlib import Path
from typing import Any

from castproof.engine.executor import Progress
from castproof.errors import InputError
from castproof.service.transport import REFERENCE_TYPE

FormFile = tuple[str, str, Path]  # the field, the name to send, the file

PIECE_BYTES = 2**20


def open_to_send(path: Path) -> BufferedReader:
    try:
        return path.open("rb")
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}. Check the path.") from None


class Form:
    """A multipart body (RFC 7578). httpx's own would hold every file open at once, and tell no progress."""

    def __init__(
        self, fields: Mapping[str, Any], files: Sequence[FormFile], progress: Progress, known: Mapping[Path, str]
    ) -> None:
        self.boundary, self.progress = secrets.token_hex(16), progress
        self.stage = f"upload {files[0][1]}"
        self.start = b"".join(
            self._head(name) + (value if isinstance(value, str) else json.dumps(value)).encode() + b"\r\n"
            for name, value in fields.items()
            if value is not None
        )
        self.files = [
            (self._head(field, name, REFERENCE_TYPE) + known[path].encode(), None, 0)
            if path in known
            else (self._head(field, name), path, size_of(path))
            for field, name, path in files
        ]
        self.end = f"--{self.boundary}--\r\n".encode()
        length = len(self.start) + sum(len(head) + size + 2 for head, _, size in self.files) + len(self.end)
        self.headers = {"Content-Type": f"multipart/form-data; boundary={self.boundary}", "Content-Length": str(length)}

    def _head(self, field: str, file_name: str | None = None, kind: str | None = None) -> bytes:
        disposition = f'form-data; name="{field}"'
        if file_name is not None:
            plain = re.sub(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\\]", "\ufffd", file_name)
            disposition += '; filename="{}"'.format(plain.replace('"', "%22"))
        typed = f"Content-Type: {kind}\r\n" if kind else ""
        return f"--{self.boundary}\r\nContent-Disposition: {disposition}\r\n{typed}\r\n".encode()

    def __iter__(self) -> Iterator[bytes]:
        sent, total = 0, sum(size for *_, size in self.files)
        self.progress(self.stage, sent, total)
        yield self.start
        for head, path, left in self.files:
            yield head
            if path is None:
                yield b"\r\n"
                continue
            with open_to_send(path) as file:
                while piece := file.read(min(PIECE_BYTES, left)):
                    yield piece
                    sent, left = sent + len(piece), left - len(piece)
                    self.progress(self.stage, sent, total)
                if left or file.read(1):
                    raise InputError(f"{path.name} changed while it was sent. Wait until it is written, and try again.")
            yield b"\r\n"
        yield self.end


def size_of(path: Path) -> int:
    with open_to_send(path) as file:
        return os.fstat(file.fileno()).st_size
