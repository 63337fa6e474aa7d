from lib import Vault

vault = Vault()
for attempt in (vault.take, lambda: vault.verify("12"), lambda: vault.label("{notes}")):
    try:
        attempt()
    except (LookupError, AssertionError) as error:
        print(type(error).__name__)
