from lib import signed_in


@signed_in
def inbox(user_id, page, *, unread=False):
    return [f"{user_id}/{page}/{unread}"]


@signed_in
def quota(user_id):
    return user_id * 0.5


print(inbox("user-7", 1), inbox("user-8", 2, unread=True), quota("user-3"))
