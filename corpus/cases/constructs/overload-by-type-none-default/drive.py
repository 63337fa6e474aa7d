from lib import Headers, swap

headers = Headers("a:b\nc:d")
print(headers.get(), headers.get("A"), headers.get(None), swap(b"a"), swap(7))
