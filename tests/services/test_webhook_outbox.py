"""Events are stored with their cause, and each is sent by one replica at a time, on a schedule."""

from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from types import SimpleNamespace

import pytest
from castproof_assessment import work_queue
from castproof_assessment.tables import AssessmentRow
from castproof_assessment.webhooks import outbox as module
from castproof_assessment.webhooks.outbox import Outbox, Reply, announce
from castproof_assessment.webhooks.tables import DeliveryRow, WebhookRow

from castproof.service.problems import problem
from castproof.service.records import Once, now
from tests.services.test_work_queue import queue  # noqa: F401


@pytest.fixture
def work(queue):  # noqa: F811
    return queue


@pytest.fixture
def clock(monkeypatch):
    state = SimpleNamespace(now_s=1e9)
    monkeypatch.setattr(module, "time", SimpleNamespace(time=lambda: state.now_s))
    return state


@pytest.fixture
def outbox(work, clock):
    for tenant, event in (("a", "assessment.finished"), ("a", "disposition.created"), ("b", "assessment.finished")):
        hook = WebhookRow(id=WebhookRow.new_id(), tenant=tenant, document={"events": [event]}, secret="")
        work.records.add(hook, Once(None, ""))
    return Outbox(work.records.database)


def running(work):
    columns = {"tenant": "a", "component": "c", "part_number": "p", "serial": "s", "work_order": {}}
    row = AssessmentRow(id=AssessmentRow.new_id(), document={"tenant": "a", "created_at": now()}, **columns)
    work.records.add(row, Once(None, ""))
    return work.claim()


def add_events(outbox, count=1):
    with outbox.records.session() as session, session.begin():
        for _ in range(count):
            announce(session, "assessment.finished", {"tenant": "a"})


def test_each_end_of_an_assessment_makes_one_event_for_its_own_tenant(work, outbox):
    first = running(work)
    work.hand_back(first)
    second = work.claim()
    work.succeed(first, {"verdict": "release"})  # no longer its own
    work.succeed(second, {"verdict": "reject"})
    work.cancel(second)
    work.fail(running(work), problem(500, "lost"))
    work.cancel(running(work))

    due = list(iter(outbox.claim, None))

    ends = [(row.document["event"]["data"]["status"], row.document["event"]["data"]["verdict"]) for row, _ in due]
    assert sorted(ends) == [("cancelled", None), ("failed", None), ("succeeded", "reject")]
    assert {(hook.tenant, *hook.document["events"]) for _, hook in due} == {("a", "assessment.finished")}


def test_a_verdict_and_its_event_are_stored_together_or_not_at_all(work, outbox, monkeypatch):
    def announce_and_die(*arguments):
        module.announce_end(*arguments)
        raise OSError

    row = running(work)
    monkeypatch.setattr(work_queue, "announce_end", announce_and_die)
    with pytest.raises(OSError, match=r"^$"):
        work.succeed(row, {"verdict": "release"})
    assert (work.records.get(AssessmentRow, row.id).status, outbox.claim()) == ("running", None)


def test_rivals_never_claim_the_same_delivery(outbox):
    add_events(outbox, 20)
    with ThreadPoolExecutor(4) as pool:
        ids = [row.id for due in pool.map(lambda _: list(iter(outbox.claim, None)), range(4)) for row, _ in due]
    assert len(ids) == len(set(ids)) == 20


def test_the_delivery_of_a_dead_replica_is_taken_over(outbox, clock):
    add_events(outbox)
    lost, _ = outbox.claim()
    clock.now_s += module.LEASE_SECONDS
    taken, _ = outbox.claim()
    outbox.settle(taken, Reply(200))
    outbox.settle(lost, Reply(500))
    shown = outbox.records.get(DeliveryRow, lost.id).shown()
    assert (shown["status"], [attempt["status"] for attempt in shown["attempts"]]) == ("delivered", [200])


def test_pauses_grow_and_a_delivery_is_given_up_after_three_days(outbox, clock):
    add_events(outbox)
    times_s = []
    while due := outbox.claim():
        times_s.append(clock.now_s)
        outbox.settle(due[0], Reply(error="refused"))
        assert outbox.claim() is None
        clock.now_s = (row := outbox.records.get(DeliveryRow, due[0].id)).due_s
    pauses_s = [later - earlier for earlier, later in pairwise(times_s[:-1])]
    assert pauses_s == sorted(pauses_s)
    assert 3 <= (times_s[-1] - times_s[0]) / 86400 <= 4
    assert (row.status, len(row.attempts)) == ("failed", 11)


def test_retry_after_lengthens_a_pause_up_to_a_day(outbox, clock):
    add_events(outbox, 2)
    for asked_s, least_s in ((600, 600), (1e12, 86400)):
        row, _ = outbox.claim()
        outbox.settle(row, Reply(429, retry_after_s=asked_s))
        assert 1 <= (outbox.records.get(DeliveryRow, row.id).due_s - clock.now_s) / least_s <= 1.2


def test_a_receiver_that_is_gone_gets_nothing_more(outbox):
    add_events(outbox, 2)
    row, hook = outbox.claim()
    assert outbox.claim(busy=[hook.id]) is outbox.claim(busy=["a"]) is None
    outbox.settle(row, Reply(410))
    add_events(outbox)
    assert outbox.claim() is None
    assert outbox.records.get(WebhookRow, hook.id).ended_at
