# The examples of the OpenAPI document. The tests send them in this order, so each may name what those above it make.

# What stands for a path parameter, by the part of the path before it.
path_parameters:
  keys: &key key_0659a1c40000015d2f8b37c9e4
  audit-events: audit_0659a1c4000002a7e1904cb6d3
  test-series: &series series_0659a1c4000005e90b6d21f7a8
  fits: &fit fit_0659a1c40000062c74fa90b5e1
  materials: &material mat_0659a1c4000007b83d5e67a20f
  calibrations: &calibration cal_0659a1c400000849c2a7f31d6b
  scans: &scan scan_0659a1c4000009d61f08b4e973
  radiographs: &radiograph film_0659a1c400000a7a95c3de082f
  spot-assessments: &spot spot_0659a1c400000b03e8b1976c5d
  stress-models: &model model_0659a1c400000cf4276d0a8be9
  load-files: &load load_0659a1c400000d8ea0495c31f6
  components: &component comp_0659a1c400000e15b7fc8260da
  assessments: &assessment asmt_0659a1c400000fac6e23f95748
  inspection-maps: &map map_0659a1c400001037d98ae4b1c2
  dispositions: &disposition disp_0659a1c4000011c25f047d9ea6
  checks: &check check_0659a1c40000159e4d27b3a6c0
  findings: 1
  webhooks: &webhook hook_0659a1c4000003e07c58b2a196
  deliveries: msg_0659a1c400001358a6e1c07f3b

# `body` is sent as JSON and `form` as multipart, with a name in place of each file. `makes` is the new record's id.
requests:
- operation: create_key
  summary: A key for the scanning station
  makes: *key
  body: {tenant: hill-foundry, role: inspector, name: Scanning station 2}

- operation: create_webhook
  summary: For every event
  makes: *webhook
  body: {url: "https://qa.example.com/hook"}

- operation: upload_test_series
  summary: Fatigue tests for an S-N curve
  makes: *series
  form: {file: sn-tests.csv, kind: sn}

- operation: create_fit
  summary: An S-N curve with a given knee
  makes: *fit
  body: {test_series: *series, settings: {knee_cycles: 2000000}}

- operation: create_material
  summary: A built-in iron with a curve of your own
  makes: *material
  body: {name: Heat 12-A, based_on: EN-GJS-400-18U-LT, fits: [*fit], mean_stress_sensitivity: 0.5}

- operation: create_material
  summary: A variant of your own material
  body: {name: Heat 12-B, based_on: *material, yield_strength_mpa: 240, source: Test report 9}

- operation: upload_test_series
  summary: Specimens with shrinkage
  makes: &shrinkage_series series_0659a1c4000014f3b92c68d05a
  form: {file: shrinkage-specimens.csv, kind: notch-line}

- operation: create_fit
  summary: The notch line, against the sound curves of your own material
  body: {test_series: *shrinkage_series, settings: {material: *material}}

- operation: create_calibration
  summary: Three weighed samples
  makes: *calibration
  body:
    name: Probe 2 MHz
    samples:
    - {signal: 400, density_g_cm3: 6.70}
    - {signal: 700, density_g_cm3: 6.91}
    - {signal: 1000, density_g_cm3: 7.10}

- operation: create_calibration
  summary: A table of samples, for radiographs
  makes: &film_calibration cal_0659a1c40000126b0d93e5f847
  form: {file: samples.csv, quantity: radiograph}

- operation: upload_scan
  summary: A density scan
  makes: *scan
  form: {file: density.nrrd, quantity: density, unit: g/cm3, serial: B-0418}

- operation: upload_scan
  summary: Backwall echoes, with their calibration
  form: {file: backwall.nrrd, quantity: backwall, calibration: *calibration}

- operation: upload_radiograph
  summary: One film of a round gauge
  makes: *radiograph
  form: {file: film.tif, diameter_mm: 15, nominal_density_g_cm3: 7.1, calibration: *film_calibration}

- operation: create_spot_assessment
  summary: A spot whose density a radiograph gives
  makes: *spot
  body: {material: *material, radiograph: *radiograph, amplitude_mpa: 20, stress_ratio: -1, cycles: 10000000}

- operation: upload_stress_model
  summary: An FE result
  makes: *model
  form: {file: block.vtu, length_unit: mm, stress_unit: MPa}

- operation: upload_load_file
  summary: A spectrum
  makes: *load
  form: {file: blocks.csv}

- operation: find_known_files
  summary: Whether that spectrum is there already
  body: {sha256: ["8499ad74dd69924921ad83a3c34602790a9f28cab7b3bc075e49e9327d707a6f"]}

- operation: create_component
  summary: Under a constant amplitude
  makes: *component
  body:
    part_number: BLOCK-400
    material: EN-GJS-400-18U-LT
    stress_model: *model
    load: {kind: constant, case: 1, scale: 1, stress_ratio: -1, cycles: 10000000}

- operation: create_component
  summary: Of your own material, under a spectrum
  body:
    part_number: BLOCK-400
    material: *material
    stress_model: *model
    load: {kind: spectrum, case: 1, file: *load, holds: amplitudes}

- operation: start_assessment
  summary: One casting
  makes: *assessment
  body: {component: *component, serial: B-0418, scans: [*scan]}

- operation: start_inspection_map
  summary: The map of a component
  makes: *map
  body: {component: *component}

- operation: create_disposition
  summary: Accepting a released casting
  makes: *disposition
  body: {decision: accept, signed_by: Head of quality, reason: Released by the assessment.}

- operation: create_check
  summary: The strain in a notch
  makes: *check
  body:
    kind: notch-strain
    material: EN-GJS-450-18
    form_factor: 4.14
    amplitude_mpa: 80
    stress_ratio: 0
    required_cycles: 2000

- operation: upload_test_series
  summary: Staircase tests with and without deep rolling
  makes: &rolling_series series_0659a1c4000016d0715ac9e24b
  form: {file: rolling-tests.csv, kind: surface-factor}

- operation: create_fit
  summary: The surface factor of a treatment
  makes: &rolling_fit fit_0659a1c40000172ac8f6403d97
  body: {test_series: *rolling_series}

- operation: create_check
  summary: FKM strength at the hot spot of a stress model, with a fitted surface factor
  body:
    kind: fkm
    material: *material
    material_group: gjs
    roughness_rz_um: 9
    surface_factor: {fit: *rolling_fit}
    local:
      hot_spot: {stress_model: *model, case: 1, stress_ratio: 0}

- operation: upload_test_series
  summary: The staircase of the unrolled specimens alone
  makes: &unrolled_series series_0659a1c400001884e35b1f7ac2
  form: {file: rolling-tests.csv, kind: staircase, where: '["treatment=0"]'}

- operation: create_fit
  summary: A staircase
  makes: &unrolled_fit fit_0659a1c4000019b70a4e92d658
  body: {test_series: *unrolled_series}

- operation: upload_test_series
  summary: The staircase of the rolled specimens alone
  makes: &rolled_series series_0659a1c400001a4f8c30d7b1e5
  form: {file: rolling-tests.csv, kind: staircase, where: '["treatment=12"]'}

- operation: create_fit
  summary: A second staircase
  makes: &rolled_fit fit_0659a1c400001be16d95a08c34
  body: {test_series: *rolled_series}

- operation: create_check
  summary: FKM strength at a local stress, with the surface factor from two staircases
  body:
    kind: fkm
    material: EN-GJS-700-2
    roughness_rz_um: 9
    surface_factor: {treated: *rolled_fit, untreated: *unrolled_fit}
    local:
      normal: {amplitude_mpa: 120, mean_mpa: 0, gradient_per_mm: 0}
