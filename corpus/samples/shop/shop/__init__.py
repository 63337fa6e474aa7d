"""A shopping cart: the sample of the guides."""
