"""Stress tensors, held as xx, yy, zz, xy, yz, xz. Cast iron fails by normal stress, so there is no von Mises here."""

import math

import numpy as np

from castproof.compiled import Array, formula

Direction = tuple[float, float, float]


@formula
def normal_stress(tensor: Array, normal: Direction) -> float:
    """n · σ · n."""
    x, y, z = normal
    shear = tensor[3] * x * y + tensor[4] * y * z + tensor[5] * x * z
    return tensor[0] * x * x + tensor[1] * y * y + tensor[2] * z * z + 2 * shear


@formula
def largest_weighted_principal(tensor: Array, tension: float, compression: float, floor: float) -> float:
    """max(tension · σ1, compression · -σ3, floor), by the trigonometric solution of the cubic (Smith 1961)."""
    mean = (tensor[0] + tensor[1] + tensor[2]) / 3
    xx, yy, zz = tensor[0] - mean, tensor[1] - mean, tensor[2] - mean
    xy, yz, xz = tensor[3], tensor[4], tensor[5]
    radius = math.sqrt((xx * xx + yy * yy + zz * zz + 2 * (xy * xy + yz * yz + xz * xz)) / 6)
    # No principal value lies further than two radii from the mean, which mostly spares the cosines.
    if max(tension * (mean + 2 * radius), compression * (2 * radius - mean)) <= floor:
        return floor
    determinant = xx * (yy * zz - yz * yz) - xy * (xy * zz - yz * xz) + xz * (xy * yz - yy * xz)
    cosine = determinant / (2 * radius * radius * radius) if radius > 1e-90 else 0.0
    third = math.cos(math.acos(min(1.0, max(-1.0, cosine))) / 3)
    highest = mean + 2 * radius * third
    lowest = mean - radius * (third + math.sqrt(max(0.0, 3 - 3 * third * third)))
    return max(tension * highest, -compression * lowest, floor)


def as_matrices(tensors: Array) -> Array:
    return tensors[..., [[0, 3, 5], [3, 1, 4], [5, 4, 2]]]


def principal_directions(tensors: Array) -> Array:
    """For (n, 6) tensors, the (n, 2, 3) directions of σ1 and σ3."""
    _, vectors = np.linalg.eigh(as_matrices(tensors))
    return vectors.transpose(0, 2, 1)[:, [2, 0]]
