# The released casting under time series of three loads at once.
component:
  part_number: TORQUE-ARM-1300
  material: EN-GJS-400-18U-LT
  stress_model:
    file: torque_arm.frd.gz  # paths are relative to this file
    length_unit: mm
    stress_unit: MPa
  load:
    kind: series
    channels:  # the stress is the sum of case times column
      - {case: 1, column: torque_knm}  # 1 kN m about the gearbox axis
      - {case: 2, column: vertical_kn}  # 1 kN
      - {case: 3, column: axial_kn}  # 1 kN
    runs:  # synthetic; one minute each, repeated for 20 years
      - {file: loads/rated_wind.csv, repeats: 8000000}
      - {file: loads/storm.csv, repeats: 50000}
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
