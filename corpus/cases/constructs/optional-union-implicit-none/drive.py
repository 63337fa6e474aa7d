from pathlib import PurePath
from lib import Archive

for archive in (Archive("old/2019.zip"), Archive(PurePath("new/mail.002"), "secret")):
    print(archive.year(), archive.volume())
