"""Writes the synthetic runs of series.yaml, which are committed: `python -m examples.torque_arm.make_loads`."""

from examples.synthetic_loads import write_run
from examples.torque_arm import FOLDER

STEPS = 300  # a minute at 5 Hz
RUNS = {
    "rated_wind": {"torque_knm": (550, 90), "vertical_kn": (150, 40), "axial_kn": (0, 12)},
    "storm": {"torque_knm": (450, 190), "vertical_kn": (150, 90), "axial_kn": (10, 30)},
}

if __name__ == "__main__":
    for seed, (name, channels) in enumerate(RUNS.items()):
        write_run(FOLDER / "loads" / f"{name}.csv", channels, STEPS, seed)
