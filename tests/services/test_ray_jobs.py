"""Submissions to a head that answers as Ray's job server does."""

import json
from contextlib import closing

import httpx
import pytest
from castproof_assessment.launchers import CrashError
from castproof_assessment.ray_jobs import RayJobs

from castproof.errors import ExecutionError
from castproof.service.store import Store


@pytest.mark.parametrize(("status", "is_tried_again"), [(500, True), (400, False), (403, False)])
def test_only_a_head_that_is_not_ready_is_tried_again(tmp_path, monkeypatch, status, is_tried_again):
    monkeypatch.setenv("RAY_AUTH_TOKEN", "token")
    head = httpx.MockTransport(lambda _: httpx.Response(status, text="No available agent"))
    with closing(RayJobs("http://127.0.0.1:8265", Store(str(tmp_path)))) as cluster:
        cluster.http = httpx.Client(base_url=cluster.http.base_url, transport=head)
        with pytest.raises(ExecutionError) as raised:
            cluster.launch("assessments/a/1")
    assert isinstance(raised.value, CrashError) == is_tried_again


def test_each_submission_has_a_new_id_and_the_limits_of_the_service(tmp_path, monkeypatch):
    monkeypatch.setenv("CASTPROOF_MAX_VALUES", "2e9")
    jobs = []
    head = httpx.MockTransport(lambda request: jobs.append(json.loads(request.content)) or httpx.Response(200, json={}))
    with closing(RayJobs("http://127.0.0.1:8265", Store(str(tmp_path)))) as cluster:
        cluster.http = httpx.Client(base_url=cluster.http.base_url, transport=head)
        for _ in range(2):
            cluster.launch("assessments/a/1")
    assert jobs[0]["submission_id"] != jobs[1]["submission_id"]
    assert jobs[0]["entrypoint"].startswith("env CASTPROOF_MAX_VALUES=2000000000 ")
