# The nearest shared base: the middle class for the result, the top one for the parameter.
from typing import assert_type
import lib


class Overload(lib.ApiError): ...


error: lib.ClientError = lib.error_for(404)
assert_type(lib.worst([Overload()]), int)
lib.worst([ValueError()])  # E
