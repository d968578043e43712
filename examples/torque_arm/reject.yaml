# Reject: a shrinkage zone in the flange, where the torque pulls hardest.
component:
  part_number: TORQUE-ARM-1300
  material: EN-GJS-400-18U-LT
  stress_model:
    file: torque_arm.frd.gz  # paths are relative to this file
    length_unit: mm
    stress_unit: MPa
  load:
    kind: constant
    case: 1  # a torque of 1 kN m
    scale: 450  # the amplitude: at R = 0, the torque swings between 0 and 900 kN m
    stress_ratio: 0
    cycles: 10000000
  exclusion_zones:  # where the FE model is clamped or loaded, its stresses are not the part's
    - {name: clamped bore, shape: cylinder, start_mm: [0, 0, -130], end_mm: [0, 0, 130], radius_mm: 230}
    - {name: left eye, shape: cylinder, start_mm: [-650, -130, -90], end_mm: [-650, -130, 90], radius_mm: 80}
    - {name: right eye, shape: cylinder, start_mm: [650, -130, -90], end_mm: [650, -130, 90], radius_mm: 80}

casting:
  serial: TA-0418
  scans:
    - file: scans/TA-0418.nrrd  # synthetic: python -m examples.torque_arm.make_scans
      quantity: density
      unit: g/cm3
