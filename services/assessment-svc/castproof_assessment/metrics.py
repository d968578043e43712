"""assessment-svc's own metrics. Every series exists from the start, so that its first event shows as an increase."""

import time
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from typing import get_args

from prometheus_client import REGISTRY, Counter
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector
from sqlalchemy import Engine, func
from sqlalchemy.exc import SQLAlchemyError
from sqlmodel import Session, col, select

from castproof.schemas.records import UNFINISHED, Problem
from castproof.schemas.result import Verdict
from castproof.service.records import Document
from castproof_assessment.tables import WORK_TABLES, WorkRow

COMPONENT = "assessment-svc"

WORK = Counter("castproof_work", "Assessments and maps that have ended.", ["component", "kind", "outcome"])
VERDICTS = Counter("castproof_verdicts", "Verdicts given.", ["component", "verdict"])
VOXELS = Counter("castproof_voxels", "Voxels assessed.", ["component"]).labels(COMPONENT)
WEBHOOK_FAILURES = Counter("castproof_webhook_failures", "Attempts to deliver that failed.", ["component", "outcome"])


def count_success(row: WorkRow, result: Document) -> None:
    WORK.labels(COMPONENT, row.__tablename__, "succeeded").inc()
    if "verdict" in result:
        VERDICTS.labels(COMPONENT, result["verdict"]).inc()
        VOXELS.inc(result["voxels"]["assessed"])


def count_failure(row: WorkRow, cause: Problem) -> None:
    WORK.labels(COMPONENT, row.__tablename__, "refused" if cause.status < 500 else "failed").inc()


def count_webhook_failure(given_up: bool) -> None:
    WEBHOOK_FAILURES.labels(COMPONENT, "given_up" if given_up else "retried").inc()


class _Queue(Collector):
    """Reads the queue at each scrape, so every replica reports the whole of it."""

    database: Engine | None = None

    def collect(self) -> Iterator[GaugeMetricFamily]:
        if self.database is None:
            return
        labels = ["component", "kind"]
        depth = GaugeMetricFamily("castproof_queue_depth", "Unfinished work.", labels=[*labels, "status"])
        age = GaugeMetricFamily("castproof_queue_age_seconds", "Age of the oldest queued work.", labels=labels)
        # Without the database there is no figure: a zero would read as an empty queue.
        with suppress(SQLAlchemyError), Session(self.database) as session:
            for table in WORK_TABLES:
                own = [COMPONENT, str(table.__tablename__)]
                unfinished = select(table.status, func.count()).where(col(table.status).in_(UNFINISHED))
                counts = dict(session.exec(unfinished.group_by(table.status)).all())
                for status in UNFINISHED:
                    depth.add_metric([*own, status], counts.get(status, 0))
                queued = select(table.document).where(table.status == "queued")
                oldest = session.exec(queued.order_by(table.id).limit(1)).first()
                age.add_metric(own, _seconds_since(oldest["created_at"]) if oldest else 0)
            yield from (depth, age)


def _seconds_since(moment: str) -> float:
    return max(0.0, time.time() - datetime.fromisoformat(moment).timestamp())


_queue = _Queue()
REGISTRY.register(_queue)


def set_up_metrics(database: Engine) -> None:
    _queue.database = database
    for table in WORK_TABLES:
        for outcome in ("succeeded", "refused", "failed"):
            WORK.labels(COMPONENT, table.__tablename__, outcome)
    for verdict in get_args(Verdict):
        VERDICTS.labels(COMPONENT, verdict)
    for outcome in ("retried", "given_up"):
        WEBHOOK_FAILURES.labels(COMPONENT, outcome)
