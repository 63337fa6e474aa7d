from lib import Release

print(Release.parse("1.2").stable, Release(0, 1, "beta").stable)
