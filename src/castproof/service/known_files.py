"""An index of each tenant's uploads by SHA-256, so that a form may name a file in place of sending it again.

It lies in the store, where the files are. Losing it costs only an upload.
"""

import hashlib
import os
import re
import shutil
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from castproof.schemas.records import StoredFile
from castproof.service.multipart import Received
from castproof.service.problems import ProblemError
from castproof.service.records import digest
from castproof.service.routing import too_large
from castproof.service.store import Store


@dataclass(frozen=True)
class KnownFiles:
    """One tenant's. No answer depends on what another tenant has."""

    store: Store
    tenant: str

    def _entry(self, sha256: str) -> str:
        return f"known-files/{digest(self.tenant)}/{sha256}"

    def _original(self, sha256: str) -> str | None:
        entry = self.store.read(self._entry(sha256)) if re.fullmatch("[0-9a-f]{64}", sha256) else None
        path = (entry or b"").decode(errors="replace")
        return path if path.endswith(f"/originals/{sha256}") and self.store.has(path) else None

    def has(self, sha256: str) -> bool:
        return self._original(sha256) is not None

    def add(self, sha256: str, original: str) -> None:
        self.store.write(self._entry(sha256), original.encode())

    def complete(self, form: Mapping[str, Iterable[Received]], limit_bytes: int) -> dict[str, list[Received]]:
        """The form's files, with each in the place of its SHA-256. They count towards the limit as if sent."""
        files: dict[str, list[Received]] = {field: [] for field in form}
        total_bytes = 0
        for field, parts in form.items():
            for part in parts:
                files[field].append(file := self._fetch(part) if part.is_reference else part)
                if (total_bytes := total_bytes + file.stored.size_bytes) > limit_bytes:
                    raise too_large(limit_bytes)
        return files

    def _fetch(self, reference: Received) -> Received:
        path, name = reference.path, reference.stored.name
        with path.open("rb") as file:
            sha256 = file.read(100).decode(errors="replace").strip().lower()
        path.unlink()
        if original := self._original(sha256):
            with suppress(FileNotFoundError), self.store.as_file(original) as kept:
                _link_or_copy(kept, path)
                with path.open("rb") as file:
                    if hashlib.file_digest(file, "sha256").hexdigest() == sha256:
                        return Received(path, StoredFile(name=name, sha256=sha256, size_bytes=path.stat().st_size))
            self.add(sha256, "")  # damaged, so no longer known
        raise ProblemError(404, f"{name}: none of your uploads has this SHA-256. Send the file itself.")


def _link_or_copy(source: Path, target: Path) -> None:
    try:
        os.link(source, target)
    except OSError:
        shutil.copyfile(source, target)
