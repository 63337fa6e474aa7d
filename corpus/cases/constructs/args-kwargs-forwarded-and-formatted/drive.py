from lib import Site

site = Site("www", "v1", "api")
print(site.url(), site.url("A", "b", page=2, size=10), Site("x").url("c", slash=True, skip=1))
