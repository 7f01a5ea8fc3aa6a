"""The Python API. It returns plain lists and dictionaries, whose types are in records.py and results.py.

Each imports its parts when it is called, so that commands start quickly and the verifier loads no engine.
"""
