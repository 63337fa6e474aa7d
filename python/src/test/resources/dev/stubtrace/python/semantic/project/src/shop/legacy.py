import Queue
from urllib import quote
from cart import Cart

print "old"
text = unicode
