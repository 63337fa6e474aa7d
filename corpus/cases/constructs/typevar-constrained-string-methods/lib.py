import os.path


class Censor:
    def mask(self, message, secret, cover):
        masked = message.replace(secret, cover * len(secret))
        return masked.strip()

    def paragraphs(self, text):
        for line in text.splitlines():
            if line:
                yield line.capitalize()


def stem(path):
    return os.path.splitext(os.path.basename(path))[0]
