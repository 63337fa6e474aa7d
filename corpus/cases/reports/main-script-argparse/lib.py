import argparse


class Summary:
    def __init__(self, words):
        self.words = words

    @classmethod
    def of(cls, text):
        return cls(len(text.split()))


def show(summary):
    return "%d words" % summary.words


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("text")
    print(show(Summary.of(parser.parse_args().text)))
    return 0


if __name__ == "__main__":
    raise SystemExit(main())
