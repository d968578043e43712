"""A gearbox torque arm: its FE result, its jobs and the scripts that make their files."""

from pathlib import Path

FOLDER = Path(__file__).parent
STRESS_MODEL = FOLDER / "torque_arm.frd.gz"
