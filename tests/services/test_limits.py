import pytest
from castproof_gateway import limits

from castproof.service.problems import ProblemError


def test_a_tenant_past_its_burst_waits_and_holds_up_no_other(monkeypatch):
    clock = [0.0]
    monkeypatch.setattr(limits.time, "monotonic", lambda: clock[0])
    limit = limits.RateLimit(per_second=0.5)
    for _ in range(5):
        limit.spend("busy")
    with pytest.raises(ProblemError) as refusal:
        limit.spend("busy")
    assert (refusal.value.status, refusal.value.headers) == (429, {"Retry-After": "2"})
    limit.spend("another")
    clock[0] += 2
    limit.spend("busy")
