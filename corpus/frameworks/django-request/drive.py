import django
from django.conf import settings
from django.core.cache import caches
from django.test import RequestFactory

import lib

settings.configure()
django.setup()

request = RequestFactory().get("/")
print(lib.paths([request]), lib.server(request), lib.has(caches["default"], "a"))
print(lib.Middleware(lib.search)(request).status_code)
