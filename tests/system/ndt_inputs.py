"""Weighed samples, and a film with a band of shrinkage."""

import io

import numpy as np
import tifffile

SAMPLES = [{"signal": signal, "density_g_cm3": rho} for signal, rho in ((400, 6.70), (700, 6.91), (1000, 7.10))]
GAUGE = {"diameter_mm": "15", "nominal_density_g_cm3": "7.1"}


def film(first_row):
    image, file = np.full((250, 150), 30_000, np.uint16), io.BytesIO()
    image[first_row : first_row + 20] = 25_000
    tifffile.imwrite(file, image)
    return "film.tif", file.getvalue()
