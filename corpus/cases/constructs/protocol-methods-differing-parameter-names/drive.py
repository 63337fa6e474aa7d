from lib import Backup, MemoryStore, NullStore

for store in (MemoryStore(), NullStore()):
    backup = Backup(store)
    print(backup.keep("a", "one"), backup.keep("a", "two"))
    store.wipe()
