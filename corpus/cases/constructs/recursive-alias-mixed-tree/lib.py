def leaves(node):
    if isinstance(node, dict):
        for key, child in node.items():
            yield from (key + "." + leaf for leaf in leaves(child))
    elif isinstance(node, list):
        for child in node:
            yield from leaves(child)
    elif isinstance(node, (str, int)):
        yield str(node)
    else:
        raise TypeError(node)
