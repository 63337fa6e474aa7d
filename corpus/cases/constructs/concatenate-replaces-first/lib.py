from functools import wraps


def signed_in(view):
    @wraps(view)
    def guarded(token, *rest, **named):
        if not token.startswith("user-"):
            raise PermissionError(token)
        user_id = int(token[5:])
        response = view(user_id, *rest, **named)
        print("served", user_id)
        return response
    return guarded
