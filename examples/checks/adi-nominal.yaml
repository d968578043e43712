# castproof check fkm adi-nominal.yaml
# The same undercut before rolling, by nominal stress. Without an amplitude, the answer is its strength.
kind: fkm
name: ADI specimen, 25 mm, not rolled
material:
  name: ADI
  tensile_strength_mpa: 800
material_group: gjs
roughness_rz_um: 9
surface_factor: 1.0
nominal:
  diameter_mm: 24.2         # at the notch root
  notches:
    - {kind: undercut, outer_diameter_mm: 35, seat_diameter_mm: 25, radius_mm: 1.1}
  bending: {}
