# castproof check fkm torque-arm-hot-spot.yaml
# The sound torque arm at its most stressed point. Stress, gradient and highly stressed surface come from the FE result.
# It ends as review: the example's mesh is too coarse at this fillet.
kind: fkm
name: Torque arm, hot spot
material: EN-GJS-400-18U-LT
as_cast: true
local:
  hot_spot:
    stress_model: {file: ../torque_arm/torque_arm.frd.gz, length_unit: mm, stress_unit: MPa}
    case: 1                 # a torque of 1 kN m
    scale: 450              # the amplitude
    stress_ratio: 0
required_safety: 1.5        # made up: give your own
