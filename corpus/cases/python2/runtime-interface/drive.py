import lib

book = lib.Book()
print book.title, book.pages, book.describe("> "), lib.double(2), lib.ticket()
