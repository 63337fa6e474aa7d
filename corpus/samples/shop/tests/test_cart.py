from shop.cart import Cart, Item


def test_sums_its_items():
    assert Cart().add(Item("tea", 250)).add(Item("jam", 400)).cents() == 650


def test_finds_an_item():
    tea = Item("tea", 250)
    assert Cart().add(tea).find("tea") is tea
