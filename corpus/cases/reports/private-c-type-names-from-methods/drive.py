import lib

index = lib.Index("red green")
print(list(index.entries()), list(index.shouted()), list(index.numbered()))
print(index.digest().hexdigest()[:6], len(list(index.matches("re"))))
