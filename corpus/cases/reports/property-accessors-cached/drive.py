from lib import Page

page = Page("a")
page.body = " b "
page.limit = "3"
page.limit = 4
print(page.body, page.size, page.limit, page.letters)
