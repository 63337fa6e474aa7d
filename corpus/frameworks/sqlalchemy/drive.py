from sqlalchemy import create_engine, select
from sqlalchemy.orm import Session

import lib

engine = create_engine("sqlite://")
lib.Base.metadata.create_all(engine)
row = lib.Row(id=1, cells=[lib.Cell(text="a")])
print(row.next(), row.id + 1, lib.Row.__table__.name)
with Session(engine) as session:
    session.add(row)
    query = select(lib.Cell).where(lib.Cell.position > 1).order_by(lib.Cell.id.desc())
    print(len(session.scalars(query).all()))
    print(row.cells[0].row.id, row.cells[0].position + 1)
