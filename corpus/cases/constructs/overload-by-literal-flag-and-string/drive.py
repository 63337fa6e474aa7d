from lib import Recipe

recipe = Recipe("chop;fry")
print(recipe.steps(), recipe.steps(joined=False), recipe.steps(joined=True))
print(recipe.export(), recipe.export("binary"), recipe.export(form="text"))
