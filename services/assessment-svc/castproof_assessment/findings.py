"""All findings of an assessment, in blocks of JSON lines: a page reads two blocks at most."""

import gzip
import zlib
from collections.abc import Sequence
from itertools import islice

from castproof.engine.executor import Progress
from castproof.errors import ExecutionError
from castproof.schemas.result import Finding
from castproof.service.store import Store

BLOCK = 1000  # stored findings rest on this number


def _path(folder: str, excluded: bool, block: int) -> str:
    return f"{folder}/{'excluded-findings' if excluded else 'findings'}/{block}.jsonl.gz"


def write_findings(store: Store, folder: str, excluded: bool, findings: Sequence[Finding], progress: Progress) -> None:
    waiting = iter(findings)
    for start in range(0, len(findings), BLOCK):
        lines = "\n".join(finding.model_dump_json() for finding in islice(waiting, BLOCK))
        store.write(_path(folder, excluded, start // BLOCK), gzip.compress(lines.encode(), compresslevel=1))
        progress("findings", min(start + BLOCK, len(findings)), len(findings))


def read_findings(store: Store, folder: str, excluded: bool, start: int, stop: int) -> list[bytes]:
    """Each finding as the JSON that was stored."""
    lines: list[bytes] = []
    for block in range(start // BLOCK, -(-stop // BLOCK)):
        try:
            lines += gzip.decompress(store.read(_path(folder, excluded, block)) or b"").splitlines()
        except (OSError, EOFError, zlib.error):
            break
        if len(lines) < min(stop, (block + 1) * BLOCK) - start // BLOCK * BLOCK:
            break
    page = lines[start % BLOCK :][: stop - start]
    if len(page) < stop - start:
        raise ExecutionError("These findings are missing or damaged in the store. Assess the casting again.")
    return page
