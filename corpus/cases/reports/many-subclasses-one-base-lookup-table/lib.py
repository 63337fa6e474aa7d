class ApiError(Exception):
    status = 500


class ClientError(ApiError):
    status = 400


class NotFound(ClientError):
    status = 404


class Gone(ClientError):
    status = 410


class Conflict(ClientError):
    status = 409


class Locked(ClientError):
    status = 423


class Outage(ApiError):
    status = 503


_BY_STATUS = {kind.status: kind for kind in (NotFound, Gone, Conflict, Locked)}


def error_for(status):
    return _BY_STATUS[status]("failed")


def worst(errors):
    return max(error.status for error in errors)
