"""The alert rules, run by Prometheus's own promtool on made-up series."""

import json
import shutil
import subprocess

import pytest

from tests.deploy.manifests import DEPLOY, SERVICES, load

RULES = load(DEPLOY / "k8s/monitoring/alerts.yaml")["spec"]
STEADY, RISING, RARE, ONCE = "0x60", "0+100x60", "0+1x60", "0x50 1x9"  # a value a minute
LISTS = 'castproof_request_seconds_bucket{component="assessment-svc",method="GET",route="/v1/assessments",le="%s"}'
REQUESTS = 'castproof_requests_total{component="ndt-svc",route="%s",status="%s"}'
ALIVE = 'castproof_requests_in_progress{component="%s"}'

# An hour with all the trouble that needs nobody.
HEALTHY = {ALIVE % name: STEADY for name in SERVICES} | {
    REQUESTS % ("/readyz", 503): "0x20 1x39",
    REQUESTS % ("/v1/scans", 422): RISING,
    REQUESTS % ("/v1/scans", 503): RARE,
    LISTS % 1: RISING,
    LISTS % 10: RISING,
    LISTS % "+Inf": RISING,
    'castproof_queue_age_seconds{kind="assessments"}': "600x60",
    'castproof_work_total{kind="assessments",outcome="refused"}': RISING,
    'castproof_work_total{kind="assessments",outcome="failed"}': "3x60",
    'castproof_webhook_failures_total{outcome="retried"}': RISING,
}
FAULTS = {
    "CastproofServiceGone": {ALIVE % "ndt-svc": "0x50 stale"},
    "CastproofNotReady": {REQUESTS % ("/readyz", 503): RARE},
    "CastproofServerErrors": {REQUESTS % ("/v1/scans", 503): "0+5x60"},
    "CastproofSlowReads": {LISTS % 1: "0+80x60"},
    "CastproofQueueStuck": {'castproof_queue_age_seconds{kind="assessments"}': "0+60x60"},
    "CastproofWorkFailed": {'castproof_work_total{kind="assessments",outcome="failed"}': ONCE},
    "CastproofWebhookLost": {'castproof_webhook_failures_total{outcome="given_up"}': ONCE},
}


def hour(series, *firing):
    expected = [{"labels": f'{{alertname="{name}"}}', "value": 1} for name in firing]
    return {
        "interval": "1m",
        "input_series": [{"series": name, "values": values} for name, values in series.items()],
        "promql_expr_test": [
            {"expr": 'count by (alertname) (ALERTS{alertstate="firing"})', "eval_time": "60m", "exp_samples": expected}
        ],
    }


@pytest.mark.skipif(not shutil.which("promtool"), reason="promtool, of Prometheus, is not installed")
def test_each_fault_fires_its_alert_alone_and_a_healthy_hour_none(tmp_path):
    hours = [hour(HEALTHY), *(hour(HEALTHY | fault, name) for name, fault in FAULTS.items())]
    (tmp_path / "rules.json").write_text(json.dumps(RULES))
    (tmp_path / "hours.json").write_text(json.dumps({"rule_files": ["rules.json"], "tests": hours}))

    assert [rule["alert"] for rule in RULES["groups"][0]["rules"]] == list(FAULTS)
    assert subprocess.run(["promtool", "test", "rules", tmp_path / "hours.json"]).returncode == 0
