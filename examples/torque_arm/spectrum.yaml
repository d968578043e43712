# The released casting under a block spectrum of torque.
component:
  part_number: TORQUE-ARM-1300
  material: EN-GJS-400-18U-LT
  stress_model:
    file: torque_arm.frd.gz  # paths are relative to this file
    length_unit: mm
    stress_unit: MPa
  load:
    kind: spectrum
    case: 1  # a torque of 1 kN m, so the blocks are in kN m
    blocks:
      - {amplitude: 800, mean: 150, cycles: 400}  # emergency stops
      - {amplitude: 450, mean: 450, cycles: 30000}  # starts and stops
      - {amplitude: 300, mean: 550, cycles: 2000000}  # gusts
      - {amplitude: 180, mean: 600, cycles: 60000000}
      - {amplitude: 70, mean: 600, cycles: 900000000}
  exclusion_zones:  # where the FE model is clamped or loaded, its stresses are not the part's
    - {name: clamped bore, shape: cylinder, start_mm: [0, 0, -130], end_mm: [0, 0, 130], radius_mm: 230}
    - {name: left eye, shape: cylinder, start_mm: [-650, -130, -90], end_mm: [-650, -130, 90], radius_mm: 80}
    - {name: right eye, shape: cylinder, start_mm: [650, -130, -90], end_mm: [650, -130, 90], radius_mm: 80}

casting:
  serial: TA-0417
  scans:
    - file: scans/TA-0417.nrrd  # synthetic: python -m examples.torque_arm.make_scans
      quantity: density
      unit: g/cm3
