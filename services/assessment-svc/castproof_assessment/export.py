"""The route that gives an assessment as a job with all its files, in one streamed zip."""

import json
import re
from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import Any

from fastapi import Response
from fastapi.responses import StreamingResponse

from castproof.errors import ExecutionError
from castproof.report.file_names import disposition
from castproof.schemas.job import ScanSettings, StressUnits
from castproof.schemas.records import StoredVolume
from castproof.service.access import Reading
from castproof.service.records import Document
from castproof.service.routing import resource
from castproof_assessment import work
from castproof_assessment.dispositions import signed
from castproof_assessment.order import ComponentSources, Order, Original
from castproof_assessment.tables import AssessmentRow
from castproof_assessment.zip_stream import zip_stream

router = resource("assessments")
ZIP = "application/zip"


def _safe(name: str) -> str:
    """Headers name their data, and results their inputs, so a name stays, unless Windows would take it for a way up."""
    return "/".join(re.sub(r"\\|^[. ]+$", "_", part) for part in name.split("/"))


class _Layout:
    """Gives each upload a folder of its own, since names may be alike, and answers the path for the job."""

    def __init__(self) -> None:
        self.files: dict[str, Original] = {}

    def _place(self, folder: str, files: Iterable[Original]) -> None:
        for file in files:
            if self.files.setdefault(path := f"{folder}/{_safe(file.name)}", file).sha256 != file.sha256:
                raise ExecutionError(f"Two inputs would have the name {path!r}, so this record cannot be exported.")

    def original(self, folder: str, original: Original) -> str:
        self._place(folder, (original, *original.data))
        return f"{folder}/{_safe(original.name)}"

    def volume(self, folder: str, volume: StoredVolume) -> str:
        self._place(folder, (Original(path=file.original, name=file.path, sha256=file.sha256) for file in volume.files))
        return f"{folder}/{_safe(volume.files[0].path).partition('/')[0]}"  # the first file, or the folder of all


def _component(sources: ComponentSources, layout: _Layout) -> Document:
    """With every default and the material's values written out: a later release may have others."""
    component, model = sources.design.model_dump(mode="json", exclude_none=True), sources.stress_model
    component["material"] = sources.material.model_dump(mode="json", exclude_none=True)
    component["policy"] = sources.design.policy.model_dump(mode="json")
    component["stress_model"] = model.model_dump(include=set(StressUnits.model_fields)) | {
        "file": layout.original("stress-model", model.original),
        "tables": [layout.original(f"stress-tables/{number}", table) for number, table in enumerate(model.tables, 1)],
    }
    paths = {id: layout.original(f"loads/{n}", file) for n, (id, file) in enumerate(sources.load_files.items(), 1)}
    for load in component.get("loads") or [component["load"]]:
        for holder in load.get("runs", [load]):
            if holder.get("file"):
                holder["file"] = paths[holder["file"]]
    return component


def _casting(order: Order, layout: _Layout) -> Document:
    scans = [
        scan.model_dump(mode="json", include=set(ScanSettings.model_fields), exclude_none=True)
        | {"file": layout.volume(f"scans/{number}", scan.values)}
        | ({"mask": layout.volume(f"masks/{number}", scan.mask)} if scan.mask else {})
        for number, scan in enumerate(order.scans, 1)
    ]
    return order.model_dump(mode="json", include={"serial", "impact_test"}, exclude_none=True) | {"scans": scans}


def _text(value: Document | Sequence[Any] | None) -> bytes:
    return (json.dumps(value, indent=2, ensure_ascii=False) + "\n").encode()


@router.get("/{id}/export", response_class=Response, responses={200: {"content": {ZIP: {}}}})
def export_assessment(call: Reading, id: str) -> Response:
    """A zip of job.json with every input as it came, and of result.json, which running that job gives again."""
    row, store, layout = work.succeeded(call, AssessmentRow, id), call.context.store, _Layout()
    order = Order.model_validate(row.work_order)
    job = {"component": _component(order.component, layout), "casting": _casting(order, layout)}
    for file in layout.files.values():  # once the zip has begun, a fault can only break it off
        if not store.has(file.path):
            raise ExecutionError(f"{file.name} is missing from the store. Restore {file.path} from a backup.")
    texts = {
        "job.json": _text(job),
        "result.json": _text(row.result),
        "assessment.json": _text(row.summary()),
        "dispositions.json": _text([record.model_dump(mode="json") for record in signed(call.records, id)]),
    }
    name = disposition("attachment", "zip", "record", row.part_number, row.document["serial"])
    pieces = zip_stream(store, texts, layout.files, datetime.fromisoformat(str(row.finished_at)))
    return StreamingResponse(pieces, 200, {"Content-Disposition": name}, ZIP)
