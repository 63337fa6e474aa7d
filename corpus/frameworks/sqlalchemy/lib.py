from sqlalchemy import Column, ForeignKey, Integer, String
from sqlalchemy.ext.hybrid import hybrid_property
from sqlalchemy.orm import declarative_base, relationship

Base = declarative_base()


class Row(Base):
    __tablename__ = "row"
    id = Column(Integer, primary_key=True)
    cells = relationship("Cell", backref="row")

    def next(self):
        return self.id + 1


class Cell(Base):
    __tablename__ = "cell"
    id = Column(Integer, primary_key=True)
    row_id = Column(ForeignKey("row.id"))
    text = Column(String, nullable=True)

    @hybrid_property
    def position(self):
        return self.id * 10
