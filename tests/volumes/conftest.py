import pytest

from castproof.formats.volumes import films, reading


@pytest.fixture(autouse=True)
def quick_readers(request, monkeypatch):
    """A process for each small file would take minutes. Tests that take `apart` use the real thing."""
    if "apart" not in request.fixturenames:
        for module in (reading, films):
            monkeypatch.setattr(module, "call_apart", lambda name, function, *arguments: function(*arguments))


@pytest.fixture
def apart():
    pass
