from shop.cart import Item
from shop.prices import cheapest, rounded


def test_cheapest():
    assert cheapest(["teapot", "cup"], lambda name: len(name)) == "cup"
    assert cheapest([Item("tea", 250), Item("jam", 400)], lambda item: item.cents).name == "tea"


def test_rounds_to_the_nearest():
    assert rounded(2.75) == 3
