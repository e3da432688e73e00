"""Prints, as JSON, what botocore knows of each operation's name, paging and reply."""
import json
import sys

import botocore.session
from botocore import xform_name
from botocore.exceptions import DataNotFoundError

session = botocore.session.get_session()
loader = session.get_component("data_loader")
facts = []
for service in session.get_available_services():
    model = loader.load_service_model(service, "service-2")
    try:
        paginators = loader.load_service_model(service, "paginators-1")["pagination"]
    except DataNotFoundError:
        paginators = {}
    for name, operation in model["operations"].items():
        paging = paginators.get(name, {})
        inputs, outputs = paging.get("input_token", []), paging.get("output_token", [])
        if isinstance(inputs, str):
            inputs, outputs = [inputs], [outputs]
        reply = model["shapes"].get(operation.get("output", {}).get("shape"), {})
        facts.append({
            "service": service, "operation": name, "action": xform_name(name, "-"),
            "cursors": dict(zip(inputs, outputs)), "more": paging.get("more_results", ""),
            "members": list(reply.get("members", {})),
        })
json.dump(facts, sys.stdout)
