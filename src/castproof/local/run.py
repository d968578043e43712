"""From a job's files to the engine, and back. Input is refused before any long work, wherever it can be."""

import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from castproof.engine.assess import Assessment, assess
from castproof.engine.component.prepared import PreparedComponent, check_component, prepare_component
from castproof.engine.executor import Progress, Threads
from castproof.engine.inputs import Scan, StressModel
from castproof.engine.placement import check_scan, part_bounds
from castproof.errors import InputError
from castproof.formats.fe.reading import read_stress_model, stress_model_files
from castproof.formats.paths import base_name, locate
from castproof.formats.tables.reading import table_files
from castproof.formats.volumes.reading import volume_files
from castproof.formats.volumes.scans import open_volumes, scan_settings, to_scan
from castproof.local import cache
from castproof.local.digests import Digests
from castproof.schemas.built_in import reference_material
from castproof.schemas.inspection import InspectionMap
from castproof.schemas.job import Component, Job, ScanFile
from castproof.schemas.records import load_files_of
from castproof.schemas.result import Input
from castproof.schemas.volume import VolumeLayout


class _Source(NamedTuple):
    role: Any
    path: Path


class Run:
    def __init__(self, job: Job, folder: Path, digests: Digests, progress: Progress) -> None:
        if not isinstance(job.component, Component):
            raise InputError(
                f"component: {job.component!r} is the id of a registered component, which only its server knows. "
                "Give --server, or write the component out in the job."
            )
        self.component, self.casting = job.component, job.casting
        self.folder, self.digests, self.progress = folder, digests, progress
        self.threads = Threads()
        stated, material = self.component.stress_model, self.component.material
        self.component_sources = self._sources("stress_model", stated.file, stress_model_files)
        for table in stated.tables:
            self.component_sources += self._sources("stress_model", table, lambda path, _: (path,))
        # The stress model is judged first: with mode shapes, no other mend is worth making.
        try:
            self.material = reference_material(material) if isinstance(material, str) else material
            for file in load_files_of(self.component):
                self.component_sources += self._sources("load", file, table_files)
        except InputError:
            self._read_model()
            raise
        parts = (self.component, self.material, *self._inputs(self.component_sources))
        self._cache_key = "\n".join(part.model_dump_json() for part in parts)
        self._start: PreparedComponent | StressModel = cache.recall(self._cache_key) or self._read_model()

    @contextmanager
    def assess(self) -> Iterator[Assessment]:
        """The scans can be read within the block."""
        if self.casting is None:
            raise InputError("casting: an assessment needs a casting, with its serial and scans.")
        sources = [source for scan in self.casting.scans for source in self._scan_sources(scan)]
        with tempfile.TemporaryDirectory(prefix="castproof-") as scratch:
            scans = [self._open_scan(scan, Path(scratch)) for scan in self.casting.scans]
            assessment = assess(
                self._prepared(scans),
                self.casting.serial,
                scans,
                self.threads,
                self.progress,
                impact_test=self.casting.impact_test,
            )
            inputs = self._inputs(self.component_sources + sources)
            yield replace(assessment, result=assessment.result.model_copy(update={"inputs": inputs}))

    def inspection_map(self, field: Path | None) -> InspectionMap:
        from castproof.engine.inspection import map_component

        component_map = map_component(self._prepared([]), self.threads, self.progress)
        summary = component_map.summary.model_copy(update={"inputs": self._inputs(self.component_sources)})
        if field:
            from castproof.report.paraview import write_map

            write_map(component_map, field)
        return summary

    def _sources(self, role: str, written: str, files: Callable[[Path, str], Sequence[Path]]) -> list[_Source]:
        path = locate(self.folder, written)
        self.digests.start(path, written)
        return [_Source(role, file) for file in files(path, written)]

    def _scan_sources(self, scan: ScanFile) -> list[_Source]:
        sources = []
        for role, written, stated in (("scan", scan.file, scan), ("mask", scan.mask, VolumeLayout())):
            for path in volume_files(locate(self.folder, written), written, stated) if written else ():
                self.digests.start(path, path.name)
                sources.append(_Source(role, path))
        return sources

    def _inputs(self, sources: list[_Source]) -> list[Input]:
        # From the end, while the hashing threads work from the start.
        digests = {path: self.digests.sha256(path, path.name) for _, path in reversed(sources)}
        return [Input(role=role, name=path.name, sha256=digests[path]) for role, path in sources]

    def _open_scan(self, scan: ScanFile, scratch: Path) -> Scan:
        self.progress("opening scans", 0, 1)
        path = locate(self.folder, scan.file)
        settings = scan_settings(scan, self.folder)
        volume, mask = open_volumes(path, locate(self.folder, scan.mask) if scan.mask else None, settings, scratch)
        return to_scan(path.name, volume.grid, volume.voxels, settings, mask.voxels if mask else None, volume.notes)

    def _read_model(self) -> StressModel:
        self.progress("reading the component", 0, 1)
        stated = self.component.stress_model
        tables = [locate(self.folder, table) for table in stated.tables]
        return read_stress_model(locate(self.folder, stated.file), stated, base_name(stated.file), tables)

    def _prepared(self, scans: list[Scan]) -> PreparedComponent:
        if isinstance(self._start, StressModel):
            self._start = self._prepare(self._start, scans)
            self._inputs(self.component_sources)  # a file that changed meanwhile must not be kept under its old hash
            cache.keep(self._cache_key, self._start)
        return self._start

    def _prepare(self, model: StressModel, scans: list[Scan]) -> PreparedComponent:
        from castproof.formats.tables.load_tables import read_load_tables

        design = self.component
        tables = read_load_tables(design, self._load_file)
        check_component(design, self.material, model, tables)
        for scan in scans:
            check_scan(scan, part_bounds(model))
        return prepare_component(design, self.material, model, tables, self.threads, self.progress)

    def _load_file(self, written: str) -> tuple[Path, str]:
        self.progress("reading the component", 0, 1)
        return locate(self.folder, written), written
