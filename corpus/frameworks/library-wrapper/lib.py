import decorator


def _through(fn, *args, **kwargs):
    return fn(*args, **kwargs)


def logged(fn):
    return decorator.decorator(_through, fn)


def tagged(name):
    def apply(fn):
        return decorator.decorate(fn, _through)

    return apply
