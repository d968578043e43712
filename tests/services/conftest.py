import pytest

from castproof.service.settings import Settings


@pytest.fixture(params=["sqlite", "postgresql"])
def database_settings(request, tmp_path):
    """Of an empty database of each kind."""
    url = request.getfixturevalue("postgres").new_database() if request.param == "postgresql" else None
    return Settings(data=tmp_path, database_url=url)
