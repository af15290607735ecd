"""A rooted spanning tree that re-hangs a subtree without visiting it."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

NONE = -1


@dataclass(slots=True)
class Tree:
    """Each list is indexed by node.

    `thread` links the nodes in a ring, in depth-first order, and `previous` runs it backwards.
    So a node's subtree is the stretch of `size` nodes from itself to its `last`.
    """

    root: int
    parent: list[int]
    parent_arc: list[int]
    size: list[int]
    thread: list[int]
    previous: list[int]
    last: list[int]

    @staticmethod
    def from_parents(root: int, parent: list[int], parent_arc: list[int]) -> "Tree":
        count = len(parent)
        tree = Tree(root, parent, parent_arc, [1] * count, [0] * count, [0] * count, [0] * count)
        order = _depth_first_order(root, parent)
        for node in reversed(order[1:]):
            tree.size[parent[node]] += tree.size[node]
        for position, node in enumerate(order):
            tree._link(order[position - 1], node)
            tree.last[node] = order[position + tree.size[node] - 1]
        return tree

    def copy(self) -> "Tree":
        lists = self.parent, self.parent_arc, self.size, self.thread, self.previous, self.last
        return Tree(self.root, *map(list.copy, lists))

    def subtree(self, node: int) -> Iterator[int]:
        """The node and all below it, each parent before its children."""
        thread = self.thread
        for _ in range(self.size[node]):
            yield node
            node = thread[node]

    def outside(self, top: int) -> Iterator[int]:
        """Every node that is not in this one's subtree."""
        node = self.thread[self.last[top]]
        while node != top:
            yield node
            node = self.thread[node]

    def paths_to_apex(self, first: int, second: int) -> tuple[list[int], list[int]]:
        """The nodes passed on climbing from each to their common ancestor, which is left out."""
        parent, size = self.parent, self.size
        from_first, from_second = [], []
        while first != second:
            # The smaller subtree cannot hold the other node, so its top is below the apex.
            if size[first] < size[second]:
                from_first.append(first)
                first = parent[first]
            else:
                from_second.append(second)
                second = parent[second]
        return from_first, from_second

    def rehang(
        self, stem: list[int], arc: int, new_parent: int, losing: list[int], gaining: list[int]
    ) -> None:
        """Cut off the subtree of the stem's last node, and hang it by its first, on `arc`.

        `stem` climbs from the subtree's new top to its old one. `losing` and `gaining` are its
        old and new ancestors below the apex, the only others whose sizes change.
        """
        size = self.size
        moved = size[stem[-1]]
        self._cut(stem[-1])
        self._reroot(stem)
        self._attach(stem[0], arc, new_parent)
        for node in losing:
            size[node] -= moved
        for node in gaining:
            size[node] += moved

    def _cut(self, top: int) -> None:
        before, end = self.previous[top], self.last[top]
        self._link(before, self.thread[end])
        self._replace_last(self.parent[top], end, before)

    def _reroot(self, stem: list[int]) -> None:
        thread, previous, last, size = self.thread, self.previous, self.last, self.size
        # Each stem node's stretch, less that of the stem child which splits it in two, follows
        # the stretch before. All are read before any is relinked.
        stretches = []
        for child, node in pairwise(stem):
            stretches.append((node, previous[child]))
            if last[node] != last[child]:
                stretches.append((thread[last[child]], last[node]))
        end = last[stem[0]]
        for first, final in stretches:
            thread[end], previous[first] = first, end
            end = final

        moved = size[stem[-1]]
        for node, child in pairwise(reversed(stem)):
            self.parent[node], self.parent_arc[node] = child, self.parent_arc[child]
            size[node], last[node] = moved - size[child], end
        size[stem[0]], last[stem[0]] = moved, end

    def _attach(self, top: int, arc: int, parent: int) -> None:
        self.parent[top], self.parent_arc[top] = parent, arc
        end = self.last[top]
        self._link(end, self.thread[parent])
        self._link(parent, top)
        self._replace_last(parent, parent, end)

    def _link(self, node: int, following: int) -> None:
        self.thread[node] = following
        self.previous[following] = node

    def _replace_last(self, node: int, old: int, new: int) -> None:
        parent, last = self.parent, self.last
        while node != NONE and last[node] == old:
            last[node] = new
            node = parent[node]


def _depth_first_order(root: int, parent: list[int]) -> list[int]:
    children: list[list[int]] = [[] for _ in parent]
    for node, above in enumerate(parent):
        if node != root:
            children[above].append(node)
    order, waiting = [], [root]
    while waiting:
        node = waiting.pop()
        order.append(node)
        waiting.extend(reversed(children[node]))
    return order
