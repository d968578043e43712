# castproof check fkm adi-local.yaml
# A deep-rolled undercut in austempered ductile iron, by the local stress of an FE model.
kind: fkm
name: ADI specimen, 25 mm, rolled with 12 kN
material:
  name: ADI
  tensile_strength_mpa: 800
material_group: gjs
roughness_rz_um: 9
surface_factor: 1.3         # K_V, an estimate
stressed_surface_mm2: 10    # made up, to show the statistical support factor beside Stieler's
local:
  normal:
    amplitude_mpa: 169.73
    mean_mpa: 0
    below: {depth_mm: 0.1, amplitude_mpa: 141.35}
required_safety: 1.5        # made up: give your own
