"""A binary tree of bounding boxes, to find the elements or faces near a place."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, formula, frozen, kernel
from castproof.engine.kernels.vectors import Triple


class BoxTree(NamedTuple):
    """Node n has the children 2n and 2n + 1. The upper half of the nodes are the leaves, one item each."""

    boxes: Array  # (nodes, 6): three minima, three maxima
    items: Array


def build_tree(boxes: Array) -> BoxTree:
    """Splits at the median of the longest axis, a whole level at a time."""
    count = len(boxes)
    leaves = 1 << max(1, (count - 1).bit_length())
    # The spare leaves stand beside real items, so that they spread evenly, and get an empty box.
    source = np.concatenate([np.arange(count), np.linspace(0, count - 1, leaves - count).astype(int)])
    centres = (boxes[source, :3] + boxes[source, 3:]).astype(np.float32)
    order = np.arange(leaves, dtype=np.int32)
    size = leaves
    while size > 2:
        groups = order.reshape(-1, size)
        sample = centres[groups[:, :: max(1, size // 16)].T]
        axis = (sample.max(axis=0) - sample.min(axis=0)).argmax(axis=1)
        split = np.argpartition(centres[groups, axis[:, None]], size // 2, axis=1)
        order = np.take_along_axis(groups, split, axis=1).ravel()
        size //= 2

    tree = np.zeros((2 * leaves, 6), np.float32)
    outward = np.repeat(np.array([-np.inf, np.inf], np.float32), 3)
    tree[leaves:] = np.nextafter(boxes[source[order]].astype(np.float32), outward)
    tree[leaves:][order >= count] = -outward
    while leaves > 1:
        left, right = tree[leaves : 2 * leaves : 2], tree[leaves + 1 : 2 * leaves : 2]
        tree[leaves // 2 : leaves, :3] = np.minimum(left[:, :3], right[:, :3])
        tree[leaves // 2 : leaves, 3:] = np.maximum(left[:, 3:], right[:, 3:])
        leaves //= 2
    return BoxTree(frozen(tree), frozen(order))


@formula
def _past(node: int) -> int:
    """The first node after this one and all below it; 0 at the end."""
    while node & 1:
        node >>= 1
    return node + 1 if node else 0


@formula
def next_leaf(tree: BoxTree, previous: int, low: Triple, high: Triple) -> int:
    """The next leaf that overlaps a box. Start with 0; the end is 0 again."""
    boxes = tree.boxes
    node = _past(previous) if previous else 1
    while node:
        starts_before = (boxes[node, 0] <= high[0]) & (boxes[node, 1] <= high[1]) & (boxes[node, 2] <= high[2])
        ends_after = (boxes[node, 3] >= low[0]) & (boxes[node, 4] >= low[1]) & (boxes[node, 5] >= low[2])
        if not starts_before & ends_after:
            node = _past(node)
        elif node >= len(tree.items):
            break
        else:
            node *= 2
    return node


@formula
def item_of(tree: BoxTree, leaf: int) -> int:
    return np.int64(tree.items[leaf - len(tree.items)])  # type: ignore[return-value]


@kernel
def _collect(tree: BoxTree, low: Triple, high: Triple, found: Array) -> int:
    count = 0
    leaf = next_leaf(tree, 0, low, high)
    while leaf:
        found[count] = item_of(tree, leaf)
        count += 1
        leaf = next_leaf(tree, leaf, low, high)
    return count


def items_in_box(tree: BoxTree, low: Array, high: Array) -> Array:
    found = np.empty(len(tree.items), np.int64)
    return found[: _collect(tree, tuple(low.tolist()), tuple(high.tolist()), found)]
