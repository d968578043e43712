from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from castproof_assessment import work_queue
from castproof_assessment.tables import AssessmentRow

from castproof.service.database import open_database
from castproof.service.records import Once, now
from castproof.service.settings import Settings

RELEASE = {"verdict": "release"}


@pytest.fixture
def queue(tmp_path):
    migrations = Path(work_queue.__file__).with_name("migrations")
    return work_queue.WorkQueue(open_database("assessment-svc", migrations, Settings(data=tmp_path, database_url=None)))


def add(queue):
    columns = {"tenant": "a", "component": "c", "part_number": "p", "serial": "s", "work_order": {}}
    row = AssessmentRow(id=AssessmentRow.new_id(), document={"created_at": now()}, **columns)
    return queue.records.add(row, Once(None, ""))


def test_rivals_never_claim_the_same_work(queue):
    ids = [add(queue).id for _ in range(20)]
    with ThreadPoolExecutor(4) as pool:
        claimed = [row.id for rows in pool.map(lambda _: list(iter(queue.claim, None)), range(4)) for row in rows]
    assert sorted(claimed) == ids


def test_cancelled_work_takes_no_result(queue):
    add(queue)
    row = queue.claim()
    assert queue.cancel(row)
    assert not queue.succeed(row, RELEASE)
    assert queue.records.get(AssessmentRow, row.id).verdict is None


def test_work_whose_lease_has_ended_goes_to_another_and_gets_one_result(queue, monkeypatch):
    add(queue)
    monkeypatch.setattr(work_queue, "LEASE_SECONDS", -1)
    first = queue.claim()
    assert len(queue.recover()) == 1
    monkeypatch.undo()
    second = queue.claim()
    assert queue.recover() == []
    assert not queue.succeed(first, RELEASE)
    assert queue.succeed(second, {"verdict": "reject"})
    assert queue.records.get(AssessmentRow, first.id).verdict == "reject"


def test_work_that_takes_every_server_down_ends_as_failed(queue, monkeypatch):
    row = add(queue)
    monkeypatch.setattr(work_queue, "LEASE_SECONDS", -1)
    for _ in range(work_queue.MAX_CRASHES):
        assert queue.claim()
        queue.recover()
    assert queue.status(row) == "failed"
