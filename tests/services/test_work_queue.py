from concurrent.futures import ThreadPoolExecutor

import pytest
from castproof_assessment import work_queue
from castproof_assessment.tables import AssessmentRow

from castproof.service.database import open_database
from castproof.service.records import Once, now

RELEASE = {"verdict": "release"}


@pytest.fixture
def queue(database_settings):
    database = open_database("assessment-svc", database_settings)
    yield work_queue.WorkQueue(database, lease_seconds=60)
    database.dispose()


def add(queue, tenant="a"):
    columns = {"tenant": tenant, "component": "c", "part_number": "p", "serial": "s", "work_order": {}}
    document = {"id": AssessmentRow.new_id(), "tenant": tenant, "created_at": now()}
    row = AssessmentRow(id=document["id"], document=document, **columns)
    return queue.records.add(row, Once(None, ""))


def test_rivals_never_claim_the_same_work(queue):
    ids = [add(queue).id for _ in range(20)]
    with ThreadPoolExecutor(4) as pool:
        claimed = [row.id for rows in pool.map(lambda _: list(iter(queue.claim, None)), range(4)) for row in rows]
    assert sorted(claimed) == ids


def test_one_backlog_does_not_hold_up_another_tenant(queue):
    first, second, _, late = (add(queue, tenant).id for tenant in "aaab")
    assert [queue.claim().id for _ in range(3)] == [first, late, second]


def test_a_result_whose_commit_went_unanswered_is_known_as_stored(queue):
    add(queue)
    row = queue.claim()
    assert not queue.has_won(row)
    assert [queue.succeed(row, RELEASE) for _ in range(2)] == [True, False]
    assert queue.has_won(row)


def test_cancelled_work_takes_no_result(queue):
    add(queue)
    row = queue.claim()
    assert queue.cancel(row)
    assert not queue.succeed(row, RELEASE)
    assert queue.records.get(AssessmentRow, row.id).verdict is None


def test_work_whose_lease_has_ended_goes_to_another_and_gets_one_result(queue):
    add(queue)
    queue.lease_seconds = -1
    first = queue.claim()
    assert len(queue.recover()) == 1
    queue.lease_seconds = 60
    second = queue.claim()
    assert queue.recover() == []
    assert not queue.succeed(first, RELEASE)
    assert queue.succeed(second, {"verdict": "reject"})
    assert queue.records.get(AssessmentRow, first.id).verdict == "reject"


def test_work_that_takes_every_server_down_ends_as_failed(queue):
    row = add(queue)
    queue.lease_seconds = -1
    for _ in range(work_queue.MAX_CRASHES):
        assert queue.claim()
        queue.recover()
    assert queue.records.get(AssessmentRow, row.id).status == "failed"


@pytest.mark.parametrize("database_settings", ["postgresql"], indirect=True)
def test_recovery_does_not_wait_for_a_lock_that_a_dead_replica_holds(queue):
    queue.lease_seconds = -1
    locked, free = add(queue), add(queue)
    assert [row.id for row in iter(queue.claim, None)] == [locked.id, free.id]
    with ThreadPoolExecutor(1) as pool, queue.records.session() as dead:
        dead.get(AssessmentRow, locked.id, with_for_update=True)
        assert [row.id for row in pool.submit(queue.recover).result(20)] == [free.id]
