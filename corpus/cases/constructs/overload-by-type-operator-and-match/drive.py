from lib import Arrow, transcode, word_count

arrow = Arrow(1.5, 2.5)
print((arrow * 2.5).x, arrow * arrow, (arrow * 0.5).y)
print(transcode(b"ab"), transcode("ff00"), word_count("a b"), word_count(None))
