from java.awt import Dimension, GridLayout, Point
from java.io import FileReader, IOException
from java.lang import StringBuilder, Thread
from java.math import BigDecimal
from java.util import ArrayList, Collections, HashMap, HashSet, StringTokenizer
from javax.swing import JButton, JPanel


def slogan():
    return StringBuilder().append("a").append(2).reverse().toString()
