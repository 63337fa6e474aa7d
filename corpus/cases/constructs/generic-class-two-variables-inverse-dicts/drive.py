from lib import Glossary

ports = Glossary("http", 80)
ports["ssh"] = 22
print(ports["ssh"], ports.term_for(80), ports.term_for(1), ports.meanings())
magic = Glossary(b"PK", "zip")
magic[b"GIF"] = "gif"
print(magic[b"PK"], magic.term_for("gif"), magic.meanings())
grades = Glossary(1, 0.5)
grades[2] = 0.75
print(grades[1], grades.term_for(0.75), grades.meanings())
