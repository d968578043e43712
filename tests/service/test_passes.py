import pytest

from castproof.errors import InputError
from castproof.service import passes
from castproof.service.passes import Passes
from castproof.service.settings import Settings, read_settings


def passes_of(folder, key=None):
    return Passes(Settings(data=folder, service_key=key))


def test_services_that_share_a_directory_or_a_key_trust_each_other(tmp_path):
    assert passes_of(tmp_path).read(passes_of(tmp_path).issue(tenant="Güte")) == {"tenant": "Güte"}
    assert (tmp_path / passes.KEY_FILE).stat().st_mode & 0o077 == 0
    assert passes_of(tmp_path / "a", "s" * 32).read(passes_of(tmp_path / "b", "s" * 32).issue()) == {}
    assert passes_of(tmp_path, "s" * 32).read(passes_of(tmp_path).issue()) is None


def test_a_changed_or_old_pass_is_refused(tmp_path, monkeypatch):
    own = passes_of(tmp_path)
    north, south = own.issue(tenant="north"), own.issue(tenant="south")
    for given in ("", ".", "ü.ü", north.split(".")[0], north.split(".")[0] + "." + south.split(".")[1]):
        assert own.read(given) is None
    monkeypatch.setattr(passes, "LIFETIME_SECONDS", -1)
    assert own.read(own.issue(tenant="north")) is None


def test_a_short_service_key_is_refused_without_being_shown():
    with pytest.raises(InputError, match="CASTPROOF_SERVICE_KEY: give at least 32") as refusal:
        read_settings(service_key="change-me")
    assert "change-me" not in str(refusal.value)
