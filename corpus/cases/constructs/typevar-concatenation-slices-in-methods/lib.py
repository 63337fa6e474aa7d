class Editor:
    def splice(self, original, at, insertion):
        head, tail = original[:at], original[at:]
        return head + insertion + tail

    def mirrored(self, half):
        whole = half[:]
        whole += half[::-1]
        return whole
