import hashlib
import io
import zipfile
from datetime import datetime

import pytest
from castproof_assessment.order import Original
from castproof_assessment.zip_stream import zip_stream

from castproof.errors import ExecutionError
from castproof.service.directory import PIECE_BYTES
from castproof.service.store import Store

CONTENT = bytes(range(256)) * (4 * PIECE_BYTES // 256)


def pieces_of(tmp_path, stored):
    (store := Store(str(tmp_path))).write("scan", stored)
    original = Original(path="scan", name="scan", sha256=hashlib.sha256(CONTENT).hexdigest())
    return zip_stream(store, {"job.json": b"{}"}, {"scans/ü": original}, datetime(2026, 1, 1))


def test_a_zip_comes_in_pieces(tmp_path):
    pieces = list(pieces_of(tmp_path, CONTENT))
    assert max(map(len, pieces)) < 2 * PIECE_BYTES
    assert zipfile.ZipFile(io.BytesIO(b"".join(pieces))).read("scans/ü") == CONTENT


def test_a_damaged_original_never_gives_a_zip_that_opens(tmp_path):
    sent = io.BytesIO()
    with pytest.raises(ExecutionError, match="damaged"):
        sent.writelines(pieces_of(tmp_path, CONTENT[:-1] + b"x"))
    assert not zipfile.is_zipfile(sent)
