from castproof.service.scratch import Scratch


def test_a_sweep_takes_what_the_dead_left_and_spares_the_living(tmp_path):
    dead, living, sweeper = (Scratch(tmp_path) for _ in range(3))
    (dead.path / "scan_1").mkdir()
    (living.path / "scan_2").mkdir()
    dead.close()
    assert list(sweeper.sweep()) == ["scan_1"]
    assert not dead.path.exists()
    assert (living.path / "scan_2").exists()
