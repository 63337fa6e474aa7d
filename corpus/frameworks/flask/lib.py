from flask import Flask, current_app, request
from flask_sqlalchemy import SQLAlchemy

db = SQLAlchemy()


class Note(db.Model):
    id = db.Column(db.Integer, primary_key=True)
    text = db.Column(db.String(80), nullable=False)

    def shout(self):
        return self.text.upper()


def token(req):
    return req.headers.get("X-Token")


def application():
    return current_app


def path():
    return request.path


def create_app():
    app = Flask(__name__)
    app.config["SQLALCHEMY_DATABASE_URI"] = "sqlite://"
    db.init_app(app)
    return app
