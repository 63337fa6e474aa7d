class Menu:
    def titles(self, entry):
        if isinstance(entry, str):
            yield entry.title()
            return
        for child in entry:
            yield from self.titles(child)


def disk_usage(node):
    if isinstance(node, dict):
        total = 0
        for name, child in node.items():
            total += len(name.encode()) + disk_usage(child)
        return total
    return node + 0
