"""Reads the scans of a finished assessment again, for what it did not keep.

It runs as a process of its own, so that its memory and the compiled kernels stay out of the service.
"""

import sys
from collections.abc import Iterator
from pathlib import Path

from castproof.engine.executor import Threads, no_progress
from castproof.engine.exhibits.exhibit import pack_exhibit
from castproof.engine.exhibits.scan_field import ScanField, critical_voxels
from castproof.engine.exhibits.surroundings import surroundings_of
from castproof.engine.exhibits.taking import spot_of, take_exhibit
from castproof.engine.tiles.plan import plan_scan
from castproof.engine.tiles.survey import Setting
from castproof.errors import CastproofError
from castproof.report.field_file import write_field
from castproof.report.views import slices_json
from castproof.schemas.result import Finding
from castproof.service.store import Store
from castproof_assessment.driver import prepared_component
from castproof_assessment.errands import REFUSED, Errand
from castproof_assessment.findings import BLOCK, read_findings
from castproof_assessment.order import open_scan


def _findings(store: Store, errand: Errand) -> Iterator[Finding]:
    for start in range(0, total := errand.result.findings_total, BLOCK):
        lines = read_findings(store, errand.folder, False, start, min(start + BLOCK, total))
        yield from map(Finding.model_validate_json, lines)


def _make(store: Store, errand: Errand, path: Path) -> None:
    component = prepared_component(store, errand.order.component, Threads(), no_progress)
    part, strength = component.part, component.strength
    scans = [open_scan(store, record) for record in errand.order.scans]
    settings = [Setting(part, strength, plan_scan(scan, part.surface, strength, None)) for scan in scans]
    if errand.wanted == "exhibit":
        path.write_bytes(pack_exhibit(take_exhibit(settings, errand.result, None)))
    elif errand.wanted == "field":
        critical = critical_voxels(settings, _findings(store, errand))[errand.number - 1]
        write_field(ScanField(settings[errand.number - 1], critical), path, Threads(), no_progress)
    else:
        (line,) = read_findings(store, errand.folder, errand.excluded, errand.number - 1, errand.number)
        spot = spot_of(errand.number, Finding.model_validate_json(line))
        path.write_bytes(slices_json(surroundings_of(settings[spot.scan - 1], spot)))


def main(location: str, directory: str) -> None:
    store, folder = Store(location), Path(directory)
    errand = Errand.model_validate_json((folder / "errand").read_bytes())
    try:
        _make(store, errand, folder / "made")
    except CastproofError as error:
        (folder / "refusal").write_text(str(error), "utf-8", "replace")
        sys.exit(REFUSED)
    store.keep(errand.path, folder / "made")


if __name__ == "__main__":
    main(*sys.argv[1:])
