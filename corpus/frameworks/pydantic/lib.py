from typing import Optional

import pydantic


class User(pydantic.BaseModel):
    name: str
    age = 0
    email: Optional[str]
    tags: list[str] = pydantic.Field(default_factory=list)

    @pydantic.validator("name")
    def not_blank(cls, name):
        return name.strip()
