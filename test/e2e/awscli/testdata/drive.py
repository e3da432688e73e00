"""Runs many lines through AWS CLI v2 in one process, since each start of it costs a second.

Usage: drive.py print|record < lines.json, where each line is {"Args": [...], "Folder": "..."}.
With record, nothing is sent: the first request of each line is captured, and answered with an error.
"""
import contextlib
import io
import json
import os
import sys

import awscli.clidriver
from botocore.awsrequest import AWSResponse


class Body(io.BytesIO):
    def stream(self):
        yield self.getvalue()


def as_text(data):
    return data.decode("utf-8", "replace") if isinstance(data, bytes) else data or ""


def run(line, records, loader):
    answer = {"Request": None}

    def capture(request, **_):
        answer["Request"] = answer["Request"] or {
            "Method": request.method,
            "URL": request.url,
            "Header": {name: [as_text(text)] for name, text in request.headers.items()},
            "Body": as_text(request.body),
        }
        return AWSResponse(request.url, 418, {}, Body(b""))

    driver = awscli.clidriver.create_clidriver(line["Args"])
    driver.session.register_component("data_loader", loader)
    if records:
        driver.session.register("before-send", capture)
    os.chdir(line["Folder"])
    stdout, stderr = (io.TextIOWrapper(io.BytesIO(), encoding="utf-8", newline="") for _ in range(2))
    with contextlib.redirect_stdout(stdout), contextlib.redirect_stderr(stderr):
        try:
            answer["Exit"] = driver.main(line["Args"])
        except SystemExit as stop:
            answer["Exit"] = stop.code
    for name, stream in (("Stdout", stdout), ("Stderr", stderr)):
        stream.flush()
        answer[name] = as_text(stream.buffer.getvalue())
    return answer


shared_loader = awscli.clidriver.create_clidriver().session.get_component("data_loader")
json.dump([run(line, sys.argv[1] == "record", shared_loader) for line in json.load(sys.stdin)], sys.stdout)
