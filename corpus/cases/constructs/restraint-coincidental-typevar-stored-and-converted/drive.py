from lib import Preferences, tidy

preferences = Preferences()
print(preferences.swap("size", 14), preferences.swap("font", "mono"), preferences.swap("size", 9))
print(tidy([1, 2]), tidy(["a ", " b"]))
