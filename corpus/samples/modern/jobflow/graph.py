"""A dependency graph over any hashable nodes."""


class CycleError(ValueError):
    def __init__(self, nodes):
        super().__init__(f"{len(nodes)} nodes wait for each other")
        self.nodes = nodes


class Graph:
    def __init__(self):
        self._needs = {}

    def add(self, node, needs=()):
        self._needs.setdefault(node, set()).update(needs)
        for need in needs:
            self._needs.setdefault(need, set())
        return self

    def layers(self):
        """Yield the sets of nodes that can run side by side."""
        done = set()
        while waiting := self._needs.keys() - done:
            ready = {node for node in waiting if self._needs[node] <= done}
            if not ready:
                raise CycleError(waiting)
            yield ready
            done |= ready

    def __contains__(self, node):
        return node in self._needs

    def __len__(self):
        return len(self._needs)
