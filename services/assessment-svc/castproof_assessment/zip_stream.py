"""A zip of originals from the store, piece by piece and in flat memory."""

import hashlib
import stat
from collections.abc import Iterator, Mapping
from datetime import datetime
from zipfile import ZipFile, ZipInfo

from castproof.errors import ExecutionError
from castproof.service.store import Store
from castproof_assessment.order import Original


class _Spout:
    """A file that cannot seek, so that zipfile writes each member's size after its content."""

    def __init__(self) -> None:
        self._pieces: list[bytes] = []

    def write(self, piece: bytes, /) -> int:
        self._pieces.append(piece)
        return len(piece)

    def flush(self) -> None: ...

    def close(self) -> None: ...

    def drain(self) -> bytes:
        pieces, self._pieces = self._pieces, []
        return b"".join(pieces)


def _member(name: str, date: datetime) -> ZipInfo:
    member = ZipInfo(name, date.timetuple()[:6])
    member.external_attr = (stat.S_IFREG | 0o644) << 16
    return member


def zip_stream(
    store: Store, texts: Mapping[str, bytes], originals: Mapping[str, Original], date: datetime
) -> Iterator[bytes]:
    """Nothing is compressed: scans are mostly noise. A damaged original breaks the zip off before its directory."""
    spout = _Spout()
    with ZipFile(spout, "w") as archive:
        for name, text in texts.items():
            archive.writestr(_member(name, date), text)
        for name, original in originals.items():
            sha256 = hashlib.sha256()
            with archive.open(_member(name, date), "w", force_zip64=True) as member:
                for piece in store.stream(original.path):
                    sha256.update(piece)
                    member.write(piece)
                    yield spout.drain()
            if sha256.hexdigest() != original.sha256:
                raise ExecutionError(f"{original.path} is damaged in the store: its SHA-256 differs.")
    yield spout.drain()
