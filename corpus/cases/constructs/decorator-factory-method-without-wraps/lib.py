class Metrics:
    def __init__(self):
        self.counts = {}

    def counted(self, name, weight=1):
        key = name.lower()

        def decorator(target):
            def counting(*a, **kw):
                try:
                    return target(*a, **kw)
                finally:
                    self.counts[key] = self.counts.get(key, 0) + weight
            return counting
        return decorator
