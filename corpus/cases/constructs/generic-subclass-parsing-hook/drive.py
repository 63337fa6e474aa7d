from lib import Names, Ratio

print(Ratio().attempt("0.5"), Ratio().attempt("x"), Ratio().section("a=1"))
print(Names().attempt("a,b"), Names().section("a=b,c"))
