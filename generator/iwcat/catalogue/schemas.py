"""The JSON Schemas of the downloads. `python -m iwcat.catalogue.schemas` writes them from the types."""

import json
from pathlib import Path

import msgspec

from iwcat.records import ClassRecord, Summary

SCHEMAS = {
    Path(__file__).with_name("record.schema.json"): ("iwcat class record", ClassRecord),
    Path(__file__).with_name("summary.schema.json"): ("iwcat cell summary", Summary),
}


def schema_text(title: str, shape: type) -> str:
    parts = msgspec.json.schema(shape)["$defs"]
    whole = parts.pop(shape.__name__) | {"title": title, "$defs": parts}
    return json.dumps({"$schema": "https://json-schema.org/draft/2020-12/schema"} | whole, indent=1) + "\n"


if __name__ == "__main__":
    for path, subject in SCHEMAS.items():
        path.write_text(schema_text(*subject))
