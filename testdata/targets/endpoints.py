"""Prints what botocore knows of regions and global services, as JSON."""
import json

from botocore.loaders import Loader

regions, homes = {}, {}
for partition in Loader().load_data("endpoints")["partitions"]:
    regions.update({region: partition["partition"] for region in partition["regions"]})
    for name, service in partition["services"].items():
        if service.get("isRegionalized") is False and "partitionEndpoint" in service:
            endpoint = service["endpoints"][service["partitionEndpoint"]]
            name = {"tax": "taxsettings"}.get(name, name)
            homes.setdefault(name, {})[partition["partition"]] = endpoint.get("credentialScope", {}).get("region", "")
print(json.dumps({"Regions": regions, "Homes": homes}))
