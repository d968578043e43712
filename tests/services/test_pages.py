"""A page costs the same from a long list as from a short one. Work is counted here; `make bench` times it."""

import pytest
from castproof_assessment.assessments import AssessmentQuery
from castproof_assessment.tables import AssessmentRow
from sqlalchemy import event, insert

from castproof.service.database import open_database
from castproof.service.records import Records
from castproof.service.settings import Settings

QUERIES = [{}, {"cursor": f"asmt_{50:026x}"}, {"verdict": "reject"}, {"part_number": "rare"}, {"status": "succeeded"}]


def row(number):
    rare = number < 20
    return AssessmentRow(
        id=f"asmt_{number:026x}",
        tenant="small" if number < 10 else "large",
        document={},
        work_order={},
        component="c",
        serial=str(number),
        status="succeeded",
        part_number="rare" if rare else "usual",
        verdict="reject" if rare else "release",
    ).model_dump()


@pytest.mark.parametrize("tenant", ["small", "large"])
def test_sqlite_takes_no_more_steps_for_a_longer_list(tmp_path, tenant):
    def steps_of(query):
        steps.clear()
        assert len(Records(database, tenant).page(AssessmentRow, AssessmentQuery(limit=10, **query))["items"]) == 10
        return len(steps)

    steps, found = [], []
    database = open_database("assessment-svc", Settings(data=tmp_path))
    event.listen(database, "checkout", lambda sqlite, *_: sqlite.set_progress_handler(lambda: steps.append(1), 10))
    for numbers in (range(100), range(100, 2000)):
        with database.begin() as connection:
            connection.execute(insert(AssessmentRow), [row(number) for number in numbers])
        found.append([steps_of(query) for query in QUERIES])
    assert found[1] == pytest.approx(found[0], rel=0.3)
