"""The client's side of HTTP: keys, safe retries, streamed forms, and problems as errors."""

import json
import os
import re
import secrets
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from io import BufferedReader
from pathlib import Path
from typing import Any

import httpx

from castproof.engine.executor import Progress
from castproof.errors import ExecutionError, InputError
from castproof.service.transport import (
    KEY_PATTERN,
    UPLOAD_SECONDS,
    bearer,
    client_options,
    http_address,
    problem_detail,
)

FormFile = tuple[str, str, Path]  # the field, the name to send, the file

PIECE_BYTES = 2**20
ANSWER_SECONDS = 60.0
PATIENCE_SECONDS = 30.0  # outlasts a restart of the server
TRY_AGAIN = (429, 502, 503, 504)
NO_FAULT_OF_THE_INPUT = (401, 403, 408, 429)


class Connection:
    def __init__(self, url: str, key: str | None) -> None:
        try:
            address = httpx.URL(http_address(url)).copy_with(userinfo=b"")
        except ValueError as error:
            raise InputError(f"The server's address cannot be used: {error}.") from None
        self.url, self._key, self._has_answered = str(address), (key or "").strip(), False
        if self._key and not re.fullmatch(KEY_PATTERN, self._key):
            raise InputError("The key holds spaces or letters outside ASCII. Copy it into CASTPROOF_API_KEY again.")
        headers = bearer(self._key) if self._key else None
        self._http = httpx.Client(base_url=address, headers=headers, **client_options(ANSWER_SECONDS))

    def close(self) -> None:
        self._http.close()

    def get(self, path: str, query: Mapping[str, Any] | None = None, wait_seconds: int = 0) -> bytes:
        given = {name: value for name, value in (query or {}).items() if value is not None}
        headers = {"Prefer": f"wait={wait_seconds}"} if wait_seconds else {}
        return self._read(lambda: self._http.build_request("GET", path, params=given, headers=headers))

    def post(self, path: str, body: Any, idempotency_key: str | None = None) -> bytes:
        headers = _once(idempotency_key)
        return self._read(
            lambda: self._http.build_request("POST", path, json=body, headers=headers, timeout=UPLOAD_SECONDS)
        )

    def once(self, method: str, path: str) -> bytes:
        """Without retries: for a caller that is on its way out."""
        return self._read(lambda: self._http.build_request(method, path), patient=False)

    def upload(self, path: str, fields: Mapping[str, Any], files: Sequence[FormFile], progress: Progress) -> bytes:
        form = _Form(fields, files, progress)
        headers = form.headers | _once(None)
        return self._read(
            lambda: self._http.build_request("POST", path, content=iter(form), headers=headers, timeout=UPLOAD_SECONDS)
        )

    def download(self, path: str, target: Path) -> None:
        """The target is whole or untouched."""
        partial = target.with_name(f".{secrets.token_hex(8)}.part")
        try:
            request = self._http.build_request("GET", path, timeout=UPLOAD_SECONDS)  # the file may be made first
            with self._answer(lambda: request) as answer, partial.open("wb") as file:
                file.writelines(answer.iter_bytes())
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)

    def _read(self, build: Callable[[], httpx.Request], patient: bool = True) -> bytes:
        with self._answer(build, patient) as answer:
            return answer.read()

    @contextmanager
    def _answer(self, build: Callable[[], httpx.Request], patient: bool = True) -> Iterator[httpx.Response]:
        try:
            with closing(self._send(build, patient)) as answer:
                if not answer.is_success:
                    answer.read()
                    raise self._error_of(answer)
                self._has_answered = True
                yield answer
        except httpx.HTTPError as error:
            raise ExecutionError(
                f"The server at {self.url} does not answer ({str(error) or type(error).__name__}). "
                "Check the address, and that `castproof serve` runs there."
            ) from error

    def _send(self, build: Callable[[], httpx.Request], patient: bool) -> httpx.Response:
        """Every POST carries an Idempotency-Key, so any request may be repeated. A wrong address fails at once."""
        waited, pause = 0.0 if patient else PATIENCE_SECONDS, 0.25
        while True:
            try:
                answer = self._http.send(build(), stream=True)
            except (httpx.NetworkError, httpx.RemoteProtocolError):
                if not self._has_answered or waited + pause > PATIENCE_SECONDS:
                    raise
            else:
                if re.fullmatch("[0-9]{1,9}", asked := answer.headers.get("retry-after", "")):
                    pause = max(pause, int(asked))
                if answer.status_code not in TRY_AGAIN or waited + pause > PATIENCE_SECONDS:
                    return answer
                answer.close()
            time.sleep(pause)
            waited, pause = waited + pause, 2 * pause

    def _error_of(self, answer: httpx.Response) -> Exception:
        status, detail = answer.status_code, problem_detail(answer)
        if detail is None:
            return ExecutionError(f"{self.url} answers {status}, and not as castproof does. Check the address.")
        if status == httpx.codes.UNAUTHORIZED:
            cause = detail if self._key else "The server needs a key."
            return ExecutionError(f"{cause} Set CASTPROOF_API_KEY to a key of {self.url}.")
        bad_input = answer.is_client_error and status not in NO_FAULT_OF_THE_INPUT
        return InputError(detail) if bad_input else ExecutionError(detail)


def _once(key: str | None) -> dict[str, str]:
    return {"Idempotency-Key": key or secrets.token_hex(16)}


def open_to_send(path: Path) -> BufferedReader:
    try:
        return path.open("rb")
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}. Check the path.") from None


class _Form:
    """A multipart body (RFC 7578). httpx's own would hold every file open at once, and tell no progress."""

    def __init__(self, fields: Mapping[str, Any], files: Sequence[FormFile], progress: Progress) -> None:
        self.boundary, self.progress = secrets.token_hex(16), progress
        self.stage = f"upload {files[0][1]}"
        self.start = b"".join(
            self._head(name) + (value if isinstance(value, str) else json.dumps(value)).encode() + b"\r\n"
            for name, value in fields.items()
            if value is not None
        )
        self.files = [(self._head(field, name), path, _size(path)) for field, name, path in files]
        self.end = f"--{self.boundary}--\r\n".encode()
        length = len(self.start) + sum(len(head) + size + 2 for head, _, size in self.files) + len(self.end)
        self.headers = {"Content-Type": f"multipart/form-data; boundary={self.boundary}", "Content-Length": str(length)}

    def _head(self, field: str, file_name: str | None = None) -> bytes:
        disposition = f'form-data; name="{field}"'
        if file_name is not None:
            plain = re.sub(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\\]", "\ufffd", file_name)
            disposition += '; filename="{}"'.format(plain.replace('"', "%22"))
        return f"--{self.boundary}\r\nContent-Disposition: {disposition}\r\n\r\n".encode()

    def __iter__(self) -> Iterator[bytes]:
        sent, total = 0, sum(size for *_, size in self.files)
        self.progress(self.stage, sent, total)
        yield self.start
        for head, path, left in self.files:
            yield head
            with open_to_send(path) as file:
                while piece := file.read(min(PIECE_BYTES, left)):
                    yield piece
                    sent, left = sent + len(piece), left - len(piece)
                    self.progress(self.stage, sent, total)
                if left or file.read(1):
                    raise InputError(f"{path.name} changed while it was sent. Wait until it is written, and try again.")
            yield b"\r\n"
        yield self.end


def _size(path: Path) -> int:
    with open_to_send(path) as file:
        return os.fstat(file.fileno()).st_size
