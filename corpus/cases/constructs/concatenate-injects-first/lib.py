import functools
import io


def buffered(render):
    def call(*args, **kwargs):
        out = io.StringIO()
        try:
            result = render(out, *args, **kwargs)
        finally:
            out.close()
        return result

    return functools.update_wrapper(call, render)
