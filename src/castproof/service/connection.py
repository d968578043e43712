"""The client's side of HTTP: keys, safe retries, streamed forms, and problems as errors."""

import json
import os
import re
import secrets
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing
from io import BufferedReader
from pathlib import Path
from typing import Any

import httpx

from castproof.engine.executor import Progress
from castproof.errors import ExecutionError, InputError
from castproof.service.transport import (
    KEY_PATTERN,
    REFERENCE_TYPE,
    UPLOAD_SECONDS,
    bearer,
    client_options,
    http_address,
    problem_detail,
    retry_after_seconds,
)

FormFile = tuple[str, str, Path]  # the field, the name to send, the file

PIECE_BYTES = 2**20
ANSWER_SECONDS = 60.0
PATIENCE_SECONDS = 30.0  # outlasts a restart of the server
FIRST_PAUSE_SECONDS, LONGEST_PAUSE_SECONDS = 0.25, 4.0
SLOW_RETRIES = 2  # after a time-out or a broken answer, each of which may have taken long
PASSING_FAULTS = (httpx.NetworkError, httpx.RemoteProtocolError, httpx.TimeoutException)
TRY_AGAIN = (429, 502, 503, 504)
NO_FAULT_OF_THE_INPUT = (401, 403, 408, 429)


class Connection:
    def __init__(self, url: str, key: str | None, patience_s: float = PATIENCE_SECONDS) -> None:
        self._patience_s = patience_s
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
        return self._exchange(lambda: self._http.build_request("GET", path, params=given, headers=headers))

    def post(self, path: str, body: Any, idempotency_key: str | None = None) -> bytes:
        headers = _once(idempotency_key)
        return self._exchange(
            lambda: self._http.build_request("POST", path, json=body, headers=headers, timeout=UPLOAD_SECONDS)
        )

    def once(self, method: str, path: str) -> bytes:
        """Without retries: for a caller that is on its way out."""
        return self._exchange(lambda: self._http.build_request(method, path), patient=False)

    def upload(
        self,
        path: str,
        fields: Mapping[str, Any],
        files: Sequence[FormFile],
        progress: Progress,
        known: Mapping[Path, str] | None = None,
    ) -> bytes:
        """Of the known files, only the SHA-256 is sent."""
        form = _Form(fields, files, progress, known or {})
        headers = form.headers | _once(None)
        return self._exchange(
            lambda: self._http.build_request("POST", path, content=iter(form), headers=headers, timeout=UPLOAD_SECONDS)
        )

    def download(self, path: str, target: Path) -> None:
        """The target is whole or untouched."""
        partial = target.with_name(f".{secrets.token_hex(8)}.part")

        def save(answer: httpx.Response) -> bytes:
            with partial.open("wb") as file:
                file.writelines(answer.iter_bytes())
            return b""

        try:
            self._exchange(lambda: self._http.build_request("GET", path), save)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)

    def not_understood(self) -> ExecutionError:
        return ExecutionError(
            f"The answer of {self.url} is not understood. Check the address, and the server's release."
        )

    def _exchange(
        self,
        build: Callable[[], httpx.Request],
        take: Callable[[httpx.Response], bytes] = httpx.Response.read,
        patient: bool = True,
    ) -> bytes:
        """Every POST carries an Idempotency-Key, so any request may be repeated. A wrong address fails at once."""
        left_s, pause_s, slow_faults = self._patience_s if patient else 0.0, FIRST_PAUSE_SECONDS, 0
        while True:
            answer = None
            try:
                with closing(answer := self._http.send(build(), stream=True)):
                    if answer.is_success:
                        self._has_answered = True
                        return take(answer)
                    answer.read()
                asked_s = retry_after_seconds(answer)
                if answer.status_code not in TRY_AGAIN or max(pause_s, asked_s) > left_s:
                    raise self._error_of(answer)
            except httpx.HTTPError as error:
                asked_s = 0.0
                slow_faults += answer is not None or isinstance(error, httpx.TimeoutException)
                hopeless = not isinstance(error, PASSING_FAULTS) or not self._has_answered or slow_faults > SLOW_RETRIES
                if hopeless or pause_s > left_s:
                    raise self._error_on_the_way(error, answer is not None) from error
            time.sleep(slept_s := max(pause_s, asked_s))
            left_s, pause_s = left_s - slept_s, min(2 * pause_s, LONGEST_PAUSE_SECONDS)

    def _error_on_the_way(self, error: httpx.HTTPError, had_begun: bool) -> ExecutionError:
        cause = str(error) or type(error).__name__
        if had_begun:
            return ExecutionError(f"The answer of {self.url} broke off ({cause}). The server's log may have the cause.")
        return ExecutionError(
            f"The server at {self.url} does not answer ({cause}). "
            "Check the address, and that `castproof serve` runs there."
        )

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
    if key is not None and not re.fullmatch("[!-~]([ -~]{0,253}[!-~])?", key):
        raise InputError("idempotency_key: give 1 to 255 ASCII letters, digits and signs, such as a UUID.")
    return {"Idempotency-Key": key or secrets.token_hex(16)}


def open_to_send(path: Path) -> BufferedReader:
    try:
        return path.open("rb")
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}. Check the path.") from None


class _Form:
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
