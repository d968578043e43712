import os
import re
from pathlib import Path

import pytest
from castproof_assessment.webhooks.courier import new_secret

from castproof.errors import InputError
from castproof.service.database import place_of_records
from castproof.service.logs import without_secrets
from castproof.service.settings import Settings, doubts_about, read_settings


@pytest.fixture(autouse=True)
def no_settings(monkeypatch):
    for name in [name for name in os.environ if name.startswith("CASTPROOF_")]:
        monkeypatch.delenv(name)


@pytest.mark.parametrize(
    ("name", "value", "told"),
    [
        ("STORE_URL", "gs://bucket", "give s3://"),
        ("STORE_URL", "store", "give s3://"),
        ("DATABASE_URL", "mysql://user:secret@db/castproof", "give postgresql://"),
        ("DATABASE_URL", "postgresql://user:secret@word@db/castproof", "give postgresql://"),
        ("RAY_ADDRESS", "ray://head:10001", "give an address such as http://"),
        ("DATABSE_URL", "postgresql://user:secret@db/castproof", "Did you mean CASTPROOF_DATABASE_URL?"),
        ("METRIC_KEY", "secret", "Did you mean CASTPROOF_METRICS_KEY?"),
        ("MAX_VOXEL", "1000", "Did you mean CASTPROOF_MAX_VOXELS?"),
        ("MAX_VOXELS", "many", "Set it to a number"),
    ],
)
def test_a_wrong_setting_is_named_without_showing_a_password(monkeypatch, name, value, told):
    monkeypatch.setenv(f"CASTPROOF_{name}", value)
    with pytest.raises(InputError, match=f"^CASTPROOF_{name}.*{re.escape(told)}") as refusal:
        read_settings()
    assert "secret" not in str(refusal.value)


def test_a_foreign_variable_and_a_short_key_are_only_remarked_on(monkeypatch):
    monkeypatch.setenv("CASTPROOF_URL", "http://127.0.0.1:8000")
    monkeypatch.setenv("CASTPROOF_ADMIN_KEY", "admin")
    assert [doubt.split()[0] for doubt in doubts_about(read_settings())] == ["CASTPROOF_URL", "CASTPROOF_ADMIN_KEY"]


def test_a_variable_beside_the_setting_that_it_resembles_is_no_typing_error(monkeypatch):
    monkeypatch.setenv("CASTPROOF_DATABASE_URL", "postgresql://user@db/castproof")
    for name in ("DATABASE_USER", "API_KEY_2", "PORT", "SERVICE_HOST", "SERVICE_PORT", "ASSESSMENT_PORT"):
        monkeypatch.setenv(f"CASTPROOF_{name}", "1")
    assert len(list(doubts_about(read_settings()))) == 6


def test_the_manual_names_every_setting_and_no_other(monkeypatch):
    manual = "".join(page.read_text("utf-8") for page in Path(__file__).parents[2].glob("docs/*.md"))
    named = set(re.findall(r"CASTPROOF_[A-Z_]*[A-Z]\b", manual))
    assert named >= {f"CASTPROOF_{name.upper()}" for name in Settings.model_fields}
    defaults = Settings()
    for name in named:
        monkeypatch.setenv(name, "1")
    assert list(doubts_about(defaults)) == []


def test_the_place_of_the_records_is_told_without_a_password():
    settings = Settings(database_url="postgresql://user:secret@db:5432/castings?password=secret")
    assert place_of_records(settings) == "postgresql://db:5432/castings"


def test_a_webhooks_secret_is_hidden_where_it_was_pasted_for_an_id():
    assert without_secrets(f"GET /v1/webhooks/{new_secret()}", Settings()) == "GET /v1/webhooks/[hidden]="
