import lib

invoice = lib.Invoice(7, lines=["tea"])
invoice.annotate("paid")
print(invoice.heading(), invoice.footer(), invoice.copies(), invoice.copies(2))
