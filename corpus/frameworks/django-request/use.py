# The class of one server or backend gives way to the exported base, unless the body needs more.
from django.core.cache.backends.dummy import DummyCache
from django.core.handlers.asgi import ASGIRequest
from django.http import HttpRequest

import lib


def serve(request: ASGIRequest, cache: DummyCache) -> None:
    lib.search(request)
    lib.paths([request, HttpRequest()])
    lib.has(cache, "a")
    lib.Middleware(lib.search).get_response(request)
    lib.server(request)  # E
    lib.search("/")  # E
