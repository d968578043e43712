"""From an upload to its record: all of it is kept, or nothing."""

import shutil
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar

import anyio
from fastapi import APIRouter, Response
from pydantic import ValidationError

from castproof import limits
from castproof.errors import CastproofError, InputError
from castproof.schemas.base import Model
from castproof.schemas.problems import describe
from castproof.service.access import Call
from castproof.service.context import Context
from castproof.service.known_files import KnownFiles
from castproof.service.multipart import FileField, Received, receive_form
from castproof.service.problems import is_database_outage, is_disk_full
from castproof.service.records import Row
from castproof.service.routing import created, parse_json
from castproof.service.sweeping import folder_of

Stated = TypeVar("Stated", bound=Model)

PARALLEL_CONVERSIONS = 2  # in a service: more would only cost memory
_turns: anyio.lowlevel.RunVar[anyio.CapacityLimiter] = anyio.lowlevel.RunVar("conversions")


def original_path(table: type[Row], id: str, sha256: str) -> str:
    return f"{folder_of(table, id)}/originals/{sha256}"


@dataclass(frozen=True)
class Upload(Generic[Stated]):
    """A complete upload on disk."""

    id: str
    stated: Stated
    files: Mapping[str, list[Received]]
    scratch: Path

    @property
    def file(self) -> Received:
        return self.files["file"][0]


@dataclass(frozen=True)
class UploadForm(Generic[Stated]):
    """One kind of upload. Its convert reads the files, stores what it derives from them, and gives the row."""

    table: type[Row]
    stated: type[Stated]
    files: Mapping[str, FileField]
    convert: Callable[[Call, Upload[Stated]], Row]
    json_fields: tuple[str, ...] = ()
    in_place_of_file: str | None = None  # a field whose files may come without `file`

    def openapi(self) -> dict[str, Any]:
        schema = self.stated.model_json_schema()
        binary = {"type": "string", "format": "binary"}
        properties = {
            name: {**({"type": "array", "items": binary} if spec.many else binary), "description": spec.description}
            for name, spec in self.files.items()
        }
        for name, field in schema["properties"].items():
            # A form has no null, and holds a matrix as JSON text.
            if name in self.json_fields:
                properties[name] = {"type": "string", "description": f"{field.get('description', '')} As JSON.".strip()}
            else:
                kept = {key: value for key, value in field.items() if key != "anyOf" and value is not None}
                properties[name] = field.get("anyOf", [{}])[0] | kept
        required = ["file"] * (not self.in_place_of_file) + schema.get("required", [])
        form = {"type": "object", "properties": properties, "required": required}
        return {"requestBody": {"required": True, "content": {"multipart/form-data": {"schema": form}}}}

    async def receive(self, call: Call, router: APIRouter) -> Response:
        context, id, limit_bytes = call.context, self.table.new_id(), limits.UPLOAD_BYTES.value
        directory = context.scratch.path / id
        if _turns.get(None) is None:
            _turns.set(anyio.CapacityLimiter(PARALLEL_CONVERSIONS))
        try:
            form = await receive_form(call.request, directory, list(self.stated.model_fields), self.files, limit_bytes)
            if "file" not in form.files and self.in_place_of_file not in form.files:
                raise InputError("file: the file is missing. With curl, write -F file=@FILE.")
            stated, known = self._read_fields(form.fields), KnownFiles(context.store, call.caller.tenant)
            files = await anyio.to_thread.run_sync(known.complete, form.files, limit_bytes)
            upload = Upload(id, stated, files, directory)
            row = await anyio.to_thread.run_sync(self._register, call, upload, limiter=_turns.get())
            await anyio.to_thread.run_sync(_index, known, row, upload)
        except Exception:
            await anyio.to_thread.run_sync(shutil.rmtree, directory, True)
            raise
        # A server that stops in between leaves the directory, so that the next start knows what to sweep.
        await anyio.to_thread.run_sync(shutil.rmtree, directory, True)
        return created(router, row.document)

    def _read_fields(self, fields: Mapping[str, str]) -> Stated:
        given = {name: text for name, text in fields.items() if text}  # a browser sends empty fields too
        given |= {name: _field_value(given[name], name) for name in self.json_fields if name in given}
        try:
            return self.stated.model_validate(given)
        except ValidationError as error:
            raise InputError(describe(error.errors())) from None

    def _register(self, call: Call, upload: Upload[Stated]) -> Row:
        hashes = {
            name: [[file.stored.name, file.stored.sha256] for file in files] for name, files in upload.files.items()
        }
        once = call.once(upload.stated, hashes)
        if earlier := call.records.earlier(self.table, once):
            return earlier
        store, sweeper = call.context.store, call.context.sweeper
        settle = sweeper.settle
        try:
            sweeper.mark(upload.id)
            row = self.convert(call, upload)
            for files in upload.files.values():
                for file in files:
                    store.keep(original_path(self.table, upload.id, file.stored.sha256), file.path)
            store.flush(folder_of(self.table, upload.id))
            return call.records.add(row, once)
        except Exception as error:
            if is_database_outage(error) and not is_disk_full(error):
                settle = sweeper.settle_later  # a commit whose answer was lost may still be on its way
            raise
        finally:
            settle(self.table, upload.id)


def _index(known: KnownFiles, row: Row, upload: Upload[Any]) -> None:
    with suppress(CastproofError, OSError):  # the record stands, and the index only saves uploads
        for sha256 in {file.stored.sha256 for files in upload.files.values() for file in files}:
            known.add(sha256, original_path(type(row), row.id, sha256))


def _field_value(text: str, name: str) -> Any:
    """JSON, or a bare word such as an id."""
    return text if text.isidentifier() else parse_json(text, name)


def sweep_uploads(context: Context, *forms: UploadForm[Any]) -> None:
    """From now on, removes what crashes and outages leave of unfinished uploads."""
    context.sweeper.start([form.table for form in forms], context.stopping)
