"""Prints each filter of the arguments, SERVICE:OPERATION:NAME, that AWS's documentation in botocore does not name."""
import functools
import re
import sys

import botocore.session

model = functools.cache(botocore.session.get_session().get_service_model)
for argument in sys.argv[1:]:
    service, operation, name = argument.split(":", 2)
    if operation not in model(service).operation_names:
        continue  # This botocore is older than the catalog.
    members = model(service).operation_model(operation).input_shape.members
    text = (members.get("Filters") or members["Filter"]).documentation
    if not re.search("<code>" + re.escape(name.rstrip(":")) + "[:<]", text):
        print(argument)
