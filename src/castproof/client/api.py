"""The API's conventions in types: records, pages, and work that takes time."""

import os
import secrets
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, TypeVar
from urllib.parse import quote

from pydantic import BaseModel, ValidationError

from castproof.client.connection import PATIENCE_SECONDS, Connection
from castproof.engine.executor import Progress
from castproof.errors import CancelledError, CastproofError, ExecutionError, InputError
from castproof.schemas.records import UNFINISHED, AssessmentRecord, InspectionMapRecord, Page

Answer = TypeVar("Answer", bound=BaseModel)
Work = TypeVar("Work", AssessmentRecord, InspectionMapRecord)

_PAGE = 1000


def path_of(resource: str, id: str) -> str:
    return f"/v1/{resource}/{quote(id, safe='').replace('.', '%2E')}"


class Api:
    def __init__(
        self, url: str, progress: Progress, key: str | None = None, retry_seconds: float = PATIENCE_SECONDS
    ) -> None:
        self.connection = Connection(url, key or os.environ.get("CASTPROOF_API_KEY"), retry_seconds)
        self.progress = progress

    def close(self) -> None:
        self.connection.close()

    def parse(self, model: type[Answer], answer: bytes) -> Answer:
        try:
            return model.model_validate_json(answer, extra="ignore")  # a later server may say more
        except ValidationError as error:
            raise ExecutionError(
                f"The answer of {self.connection.url} is not understood. Check the address, and the server's release."
            ) from error

    def get(self, model: type[Answer], path: str, wait_seconds: int = 0) -> Answer:
        return self.parse(model, self.connection.get(path, wait_seconds=wait_seconds))

    def post(self, model: type[Answer], path: str, body: Any, idempotency_key: str | None = None) -> Answer:
        return self.parse(model, self.connection.post(path, body, idempotency_key))

    def items(self, model: type[Answer], path: str, **filters: Any) -> Iterator[Answer]:
        query = filters | {"limit": _PAGE}
        while True:
            page = self.parse(Page[model], self.connection.get(path, query))  # type: ignore[valid-type]
            yield from page.items
            if page.next is None:
                return
            query["cursor"] = page.next

    def follow(self, record: Work, resource: str) -> Work:
        """The record as it ends."""
        while record.status in UNFINISHED:
            stage = record.progress
            self.progress(*((stage.stage, stage.done, stage.total) if stage else ("waiting", 0, 1)))
            record = self.get(type(record), path_of(resource, record.id), wait_seconds=1)
        return record

    def work(self, model: type[Work], resource: str, body: Any) -> Work:
        """Starts work, and gives its record with the result, or an error. A caller who gives up cancels the work."""
        route, key, record = f"/v1/{resource}", secrets.token_hex(16), None
        try:
            record = self.post(model, route, body, key)
            record = self.follow(record, resource)
        except (KeyboardInterrupt, SystemExit, CancelledError):
            with suppress(CastproofError):
                # The server may have begun before its answer came. The same key then gives that record.
                record = record or self.parse(model, self.connection.once("POST", route, body, key))
                self.connection.once("POST", f"{path_of(resource, record.id)}/cancel")
            raise
        if record.status == "succeeded" and record.result:
            return record
        if record.problem is None:
            raise CancelledError(f"{record.id} was cancelled on the server.")
        if record.problem.status >= 500:
            raise ExecutionError(f"{record.id} failed: {record.problem.detail}")
        with suppress(CastproofError):  # refused input leaves no record, as for a caller who sends Prefer: wait
            self.connection.once("DELETE", path_of(resource, record.id))
        raise InputError(record.problem.detail)
