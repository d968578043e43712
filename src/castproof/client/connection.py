"""The client's side of HTTP: keys, safe retries, and problems as errors."""

import re
import secrets
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import httpx

from castproof.client.form import Form, FormFile
from castproof.engine.executor import Progress
from castproof.errors import ExecutionError, InputError
from castproof.service.transport import (
    KEY_PATTERN,
    NO_SUCH_ROUTE,
    UPLOAD_TIMEOUT,
    bearer,
    client_options,
    http_address,
    problem_detail,
    retry_after_seconds,
)

ANSWER_SECONDS = 60.0
PATIENCE_SECONDS = 30.0  # outlasts a restart of the server
FIRST_PAUSE_SECONDS, LONGEST_PAUSE_SECONDS = 0.25, 4.0
SLOW_RETRIES = 2  # after a time-out or a broken answer, each of which may have taken long
PASSING_FAULTS = (httpx.NetworkError, httpx.RemoteProtocolError, httpx.TimeoutException)
TRY_AGAIN = (429, 502, 503, 504)
NO_FAULT_OF_THE_INPUT = (408, 429)


class RoleError(ExecutionError):
    """The key may not do this."""


class Connection:
    def __init__(self, url: str, key: str | None, patience_s: float = PATIENCE_SECONDS) -> None:
        self._patience_s = patience_s
        self.url, self._key, self._has_answered = _root_of(url), (key or "").strip(), False
        if self._key and not re.fullmatch(KEY_PATTERN, self._key):
            raise InputError("The key holds spaces or letters outside ASCII. Copy it into CASTPROOF_API_KEY again.")
        headers = bearer(self._key) if self._key else None
        self._http = httpx.Client(base_url=self.url, headers=headers, **client_options(ANSWER_SECONDS))

    def close(self) -> None:
        self._http.close()

    def get(self, path: str, query: Mapping[str, Any] | None = None, wait_seconds: int = 0) -> bytes:
        given = {name: value for name, value in (query or {}).items() if value is not None}
        headers = {"Prefer": f"wait={wait_seconds}"} if wait_seconds else {}
        return self._exchange(lambda: self._http.build_request("GET", path, params=given, headers=headers))

    def post(self, path: str, body: Any, idempotency_key: str | None = None) -> bytes:
        headers = _once(idempotency_key)
        return self._exchange(
            lambda: self._http.build_request("POST", path, json=body, headers=headers, timeout=UPLOAD_TIMEOUT)
        )

    def once(self, method: str, path: str, body: Any = None, idempotency_key: str | None = None) -> bytes:
        """Without retries: for a caller that is on its way out."""
        headers = _once(idempotency_key) if idempotency_key else None
        return self._exchange(lambda: self._http.build_request(method, path, json=body, headers=headers), patient=False)

    def upload(
        self,
        path: str,
        fields: Mapping[str, Any],
        files: Sequence[FormFile],
        progress: Progress,
        known: Mapping[Path, str] | None = None,
    ) -> bytes:
        """Of the known files, only the SHA-256 is sent."""
        form = Form(fields, files, progress, known or {})
        headers = form.headers | _once(None)
        return self._exchange(
            lambda: self._http.build_request("POST", path, content=iter(form), headers=headers, timeout=UPLOAD_TIMEOUT)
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
        if answer.has_redirect_location:  # never followed: keys and scans go only where they are sent
            return ExecutionError(
                f"{self.url} redirects to {answer.headers['location'][:200]}. Give the final address."
            )
        if detail is None and status == httpx.codes.REQUEST_ENTITY_TOO_LARGE:
            return ExecutionError(f"A proxy before {self.url} refuses a request this large. Have its limit raised.")
        if detail is None:
            return ExecutionError(f"{self.url} answers {status}, and not as castproof does. Check the address.")
        if status == httpx.codes.UNAUTHORIZED:
            cause = detail if self._key else "The server needs a key."
            return ExecutionError(f"{cause} Set CASTPROOF_API_KEY to a key of {self.url}.")
        if status == httpx.codes.FORBIDDEN:
            return RoleError(detail)
        if detail == NO_SUCH_ROUTE:
            return ExecutionError(
                f"The server has no route {answer.url.path}. Give the address of its start page, as `castproof serve` "
                "prints it. If that was given, the server runs an older release."
            )
        bad_input = answer.is_client_error and status not in NO_FAULT_OF_THE_INPUT
        return InputError(detail) if bad_input else ExecutionError(detail)


def _root_of(url: str) -> str:
    """People also give the address of the API, of its description, or of the page that their browser shows."""
    try:
        address = httpx.URL(http_address(url.strip()))
    except ValueError as error:
        raise InputError(f"The server's address cannot be used: {error}.") from None
    root = str(address.copy_with(userinfo=b"", query=None, fragment=None)).rstrip("/")
    return root.rpartition("/")[0] if re.search(r"/(v1|docs|openapi\.json)/*$", address.path) else root


def _once(key: str | None) -> dict[str, str]:
    if key is not None and not re.fullmatch("[!-~]([ -~]{0,253}[!-~])?", key):
        raise InputError("idempotency_key: give 1 to 255 ASCII letters, digits and signs, such as a UUID.")
    return {"Idempotency-Key": key or secrets.token_hex(16)}
