# An override returns more than its base was seen to, and standard bases set the parameters.
import lib


def client(cache: lib.Cache, warm: lib.WarmCache) -> None:
    found: bytes | None = cache.find("a")
    warm.find(2)
    lib.Links().handle_starttag("input", [("disabled", None)])
    whole: int = cache.size(1)  # E
    lib.Quiet().filter("record")  # E
