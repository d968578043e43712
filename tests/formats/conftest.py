import pytest

from castproof.formats.fe import reading, rst


@pytest.fixture
def saved(tmp_path):
    """Saves files by their names, and gives their paths."""

    def saved(files):
        for name, content in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(content)
        return [tmp_path / name for name in files]

    return saved


@pytest.fixture
def in_process(monkeypatch):
    """Spares the start of a process for each file that no library can crash on."""
    for module in (rst, reading):
        monkeypatch.setattr(module, "call_apart", lambda _, function, *arguments: function(*arguments))
