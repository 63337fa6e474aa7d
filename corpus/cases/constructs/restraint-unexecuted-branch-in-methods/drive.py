from lib import Shelf

shelf = Shelf("dune 1,dune 2")
print(shelf.position("Dune 2"), shelf.edition("dune 2"), bool(shelf.series("dune")), shelf.last())
