class Gallery:
    def __init__(self, folder):
        self.folder = folder.rstrip("/")

    def thumbnails(self, count, render):
        return b"".join(
            render(f"{self.folder}/{number}.png", width=64 * number, crop=number % 2 == 0)
            for number in range(1, count + 1)
        )
