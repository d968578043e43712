"""The files of one upload: hashed first, so that only those which the server lacks are sent."""

import hashlib
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from castproof.client.api import Answer, Api
from castproof.client.form import PIECE_BYTES, FormFile, open_to_send, size_of
from castproof.errors import InputError
from castproof.schemas.records import MAX_DIGESTS, Digests, StoredFile


def parts_of(field: str, data_field: str, path: Path, files: Sequence[Path]) -> list[FormFile]:
    """The file at `path`, and the others by the names that they have from there."""
    return [
        (field if file == path else data_field, Path(os.path.relpath(file, path.parent)).as_posix(), file)
        for file in files
    ]


class Parcel:
    def __init__(self, api: Api, parts: Sequence[FormFile]) -> None:
        self.api, self.parts = api, parts
        sizes = {path: size_of(path) for *_, path in parts}
        self.digests: dict[Path, str] = {}
        done, total = 0, sum(sizes.values())
        for path in sizes:
            sha256 = hashlib.sha256()
            with open_to_send(path) as file:
                while piece := file.read(PIECE_BYTES):
                    sha256.update(piece)
                    api.progress(f"hash {parts[0][1]}", done := done + len(piece), total)
            self.digests[path] = sha256.hexdigest()
        self.first_sha256 = self.digests[parts[0][2]]

    def is_stored_as(self, **fields: Sequence[StoredFile]) -> bool:
        own = [(field, name if field == "data" else path.name, self.digests[path]) for field, name, path in self.parts]
        return own == [(field, file.name, file.sha256) for field, files in fields.items() for file in files]

    def send(self, model: type[Answer], route: str, fields: Mapping[str, Any]) -> Answer:
        api, known = self.api, self._known()
        while True:
            try:
                return api.parse(model, api.connection.upload(route, fields, self.parts, api.progress, known))
            except InputError:
                # The server forgets a file whose copy it finds damaged.
                if not known or len(still := self._known()) >= len(known):
                    raise
                known = still

    def _known(self) -> dict[Path, str]:
        asked = sorted(set(self.digests.values()))
        found: set[str] = set()
        for start in range(0, len(asked), MAX_DIGESTS):
            body = {"sha256": asked[start : start + MAX_DIGESTS]}
            found.update(self.api.post(Digests, "/v1/known-files", body).sha256)
        return {path: sha256 for path, sha256 in self.digests.items() if sha256 in found}
