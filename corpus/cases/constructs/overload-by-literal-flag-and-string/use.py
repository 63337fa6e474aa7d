# A keyword-only flag in a conditional expression, and a mode that picks a local's value.
from typing import assert_type
from lib import Recipe

recipe = Recipe("a")
assert_type(recipe.steps(), str)
assert_type(recipe.steps(joined=False), list[str])
assert_type(recipe.export(), str)
assert_type(recipe.export("binary"), bytes)


def undecided(flag: bool) -> str | list[str]:
    return recipe.steps(joined=flag)


recipe.steps(joined=False).upper()  # E
recipe.export("xml")  # E
