class Node:
    def index(self):
        return -1
