# One component, and the scans of one casting of it. Paths start at this file's folder.
#
#     castproof assess job.yaml --out result    exit code 0 release, 10 reject, 11 review, 2 bad input
#     castproof map job.yaml --out map          where to inspect, and what is tolerable there
#     castproof inspect FILE                    what is read from your own FE result, scan or table
#
# The example is made up: a yoke, half a ring of 320 mm, in bending. Its scan is synthetic, with two shrinkage zones.
# To use a field that is switched off, remove the "# " before it. A mistyped field is an error, never a default.

component:
  part_number: YOKE-320
  material: EN-GJS-400-18U-LT  # `castproof material NAME` shows a grade's values and their sources

  # The linear-elastic FE result: CalculiX, Ansys, Abaqus, VTK or VMAP, of solid elements.
  stress_model:
    file: yoke.vtu
    length_unit: mm  # m, mm or in
    stress_unit: MPa  # Pa, MPa, psi or ksi

  # The casting must bear each load by itself. A case is a load case of the stress model, by number or name.
  loads:
    - name: operation
      kind: constant
      case: 1  # here a bending moment of 1 kN m
      scale: 2  # the case times this is the AMPLITUDE. At 3, this casting is rejected
      stress_ratio: -1  # R, the lower load over the upper load
      cycles: 1e7

    # A block spectrum or a rainflow matrix. Its values multiply the case.
    # - name: lifetime
    #   kind: spectrum
    #   case: 1
    #   file: spectrum.csv
    #   holds: amplitudes  # or ranges, or from_to

  # Where the FE model is clamped or loaded, its stresses are not the part's. Shrinkage there is only reported.
  # exclusion_zones:
  #   - {name: left end, shape: box, min_mm: [-165, -5, -5], max_mm: [-75, 15, 65]}
  #   - {name: right end, shape: sphere, centre_mm: [120, 0, 30], radius_mm: 50}

  # The factors and limits of the verdict. These are the defaults; a result lists them all.
  # policy:
  #   safety_factor_indicated: 2.0  # on shrinkage
  #   safety_factor_sound: 2.0  # on all other metal
  #   min_coverage: 0.99  # the share of the critical volume that the scans must cover

casting:
  serial: Y-0001
  scans:
    # NRRD, MetaImage, VTI, TIFF, DICOM, HDF5 or raw voxels: a file, a folder or a zip.
    - file: scan.nrrd
      quantity: density  # or porosity, grey (CT) or backwall (ultrasound)
      unit: g/cm3  # or kg/m3

      # Only where the file states no unit of length:
      # length_unit: mm

      # Only where the scan is not in the FE model's coordinates: the rigid move there, with the shift in mm.
      # to_part: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]

      # How far an indication may lie from where the scan shows it:
      # position_tolerance_mm: 2
