import lib

lib.be_verbose()
print(lib.Dialect.found("north").vowels(), lib.Dialect("South", "Ahoy").vowels(), lib.Dialect.latest)
