import flask

import lib

with lib.create_app().test_request_context():
    lib.token(flask.request)
    lib.db.create_all()
    lib.db.session.add(lib.Note(text="hello"))
    print(lib.application().name, lib.path())
    print(lib.Note.query.filter(lib.Note.text.like("h%")).one().shout())
